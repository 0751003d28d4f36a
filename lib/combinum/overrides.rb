# frozen_string_literal: true

require_relative "../combinum"

# This entry point alone replaces two of Ruby's own methods with native ones, for the whole process.
module Combinum
  [
    [Integer, :[], Native::IntegerMethods.instance_method(:bit_slice)],
    [Enumerator.singleton_class, :product, Native::EnumeratorClassMethods.instance_method(:product)]
  ].each do |target, name, method|
    # Ruby doesn't warn of a redefinition when the old method has an alias.
    target.alias_method(name, name)
    target.define_method(name, method)
  end
end
