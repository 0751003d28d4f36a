# frozen_string_literal: true

module Combinum
  @methods = Hash.new { _1[_2] = Module.new }

  private_class_method def self.add(target, &) = @methods[target].module_eval(&)

  # Runs where the script required the gem.
  private_class_method def self.install
    @methods.each do |target, added|
      own = target.instance_methods(false) + target.private_instance_methods(false)
      (added.instance_methods - own).each { target.define_method(_1, added.instance_method(_1)) }
    end
    true
  end
end
