# frozen_string_literal: true

# The methods of docs/recipes.md, as the page prints them.
module Recipes
  PAGE = File.expand_path("../../docs/recipes.md", __dir__)
  DEFINITION = /^def \w+\([^)]*\) = .*\n|^def .*\n(?:(?: .*)?\n)+end\n/

  module_eval(File.read(PAGE, encoding: "UTF-8").scan(DEFINITION).join, PAGE)
end
