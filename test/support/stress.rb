# frozen_string_literal: true

# GC_STRESS=1: Ruby collects at every allocation. That is thousands of times slower, so only the
# tests that reach many paths with few objects run.
module Stress
  FITTING = {
    "RulesTest" => /block_gets|read_once|other_receivers|plain_arrays|way_out/,
    "SequencesTest" => /an_enumerator|with_index|stepping|inspect|seed|refills/,
    "ProductsTest" => /block|rank|late|one_shot|copied|size|rewind/,
    "SearchesTest" => /made|grid|states/,
    "GridTest" => /block|call|identity|rank/,
    "SubsetsTest" => /no_subset|a_set|bad_arg/,
    "PartitionsTest" => /duplicates|rank/,
    "ArrangementsTest" => /every_object|rank|comparison/,
    "SumsTest" => /once|merged|bad_arg/,
    "BitsTest" => /huge|enumerators|no_wide_mask|extremes/
  }.freeze

  # Minitest's class methods.
  module Selection
    def runnable_methods = super.grep(FITTING.fetch(name, /(?!)/))
  end

  def before_setup
    super
    # Minor collections, which are quick and are the ones that a missing write barrier breaks.
    GC.stress = 1
  end

  def after_teardown
    GC.stress = false
    super
  end

  Minitest::Test.include(self)
  Minitest::Test.singleton_class.prepend(Selection)
end
