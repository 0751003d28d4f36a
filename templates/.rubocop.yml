inherit_from: ../.rubocop.yml

# `n > 0` is one instruction and `n.positive?` is a call: a bare loop takes 2.4 times as long with it.
Style/NumericPredicate:
  EnforcedStyle: comparison
