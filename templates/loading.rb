# frozen_string_literal: true

# What the three entry points do with the methods noted by `add`.
module Combinum
  private_class_method def self.copy(methods, target, except = [])
    (methods.instance_methods - except).each { target.define_method(_1, methods.instance_method(_1)) }
  end

  private_class_method def self.install
    @added&.each do |target, methods, global|
      copy(methods, target, target.instance_methods(false) + target.private_instance_methods(false)) if global
    end
    return true if !const_defined?("Product", false) || Enumerator.respond_to?("product")

    kind = Enumerator.const_set("Product", Class.new(const_get("Product")))
    Enumerator.define_singleton_method("product") do |*sources, **keywords, &block|
      kind.new(*sources, **keywords).then { block ? _1.each(&block) && nil : _1 }
    end
  end

  private_class_method def self.install_overrides
    install
    Integer.prepend(Module.new { def [](*args) = WideSlice.of(self, *args) || super })
    @added&.each { |target, methods| target.prepend(methods) if target == Enumerator.singleton_class }
    true
  end

  module Refinements
    Combinum.instance_variable_get(:@added)&.each do |target, methods|
      [target, *([Array] if target == Enumerable)].each { refine(_1) { Combinum.send(:copy, methods, self) } }
    end
  end
end
