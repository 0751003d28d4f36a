# frozen_string_literal: true

module Combinum
  # For each of Ruby's classes, a module of the methods that it is to get.
  @additions = Hash.new { |additions, target| additions[target] = Module.new }

  class << self
    private

    def add(target, &) = @additions[target].module_eval(&)

    # Runs where the script required the gem. A class keeps the methods that it has of its own.
    def install
      @additions.each do |target, added|
        own = target.instance_methods(false) + target.private_instance_methods(false)
        (added.instance_methods - own).each { |name| target.define_method(name, added.instance_method(name)) }
      end
      true
    end
  end
end
