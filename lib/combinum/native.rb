# frozen_string_literal: true

require_relative "version"

# A precompiled gem keeps a library for each Ruby version. One built on install may have its
# library in RubyGems' own folder, which is on the load path.
beside = Dir.glob("{#{RUBY_VERSION[/\A\d+\.\d+/]}/,}combinum.{so,bundle}", base: __dir__).first
begin
  require beside ? "#{__dir__}/#{beside}" : "combinum/combinum"
rescue LoadError => e
  # Another Ruby's library fails here: in its own check, or before that on a symbol that is missing.
  remedy = if Dir.glob("*/combinum.{so,bundle}", base: __dir__).empty?
             "rebuild it with `gem pristine combinum`, or `rake compile` in a checkout"
           else
             "this gem is precompiled, so install the source gem in its place: `gem uninstall combinum`, then " \
               "`gem install --local PATH/combinum-#{Combinum::VERSION}.gem` from a folder with no precompiled gem " \
               "in it; in a checkout, `gem build combinum.gemspec` makes that file; under Bundler, keep " \
               "BUNDLE_FORCE_RUBY_PLATFORM=1 set"
           end
  raise e.exception("combinum has no library that loads on Ruby #{RUBY_VERSION} (#{e.message}); #{remedy}")
end

module Combinum
  # The extension defines its methods in modules under this one. They are copied from there, not
  # wrapped, so that a call goes straight to native code.
  module Native
    EXTENSIONS = {
      Enumerable => EnumerableMethods,
      Array => ArrayMethods,
      Integer => IntegerMethods,
      Integer.singleton_class => IntegerClassMethods
    }.freeze

    def self.copy(methods, target, names = methods.instance_methods(false))
      names.each { |name| target.define_method(name, methods.instance_method(name)) }
    end

    # Copies the methods that the target doesn't define itself.
    def self.supply(methods, target)
      own = target.instance_methods(false) + target.private_instance_methods(false)
      # Ruby 3.4.2 crashes on `send` to a module's own method once that is refined, but not on one
      # that the module includes.
      target = Module.new.tap { target.include(_1) } if target == Enumerable && RUBY_VERSION.start_with?("3.4.")
      copy(methods, target, methods.instance_methods(false) - own)
    end
  end
  private_constant :Native
end

require_relative "jit_loops" if RUBY_VERSION >= "3.3" && defined?(RubyVM::YJIT) && RubyVM::YJIT.enabled?
