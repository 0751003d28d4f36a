inherit_from: ../.rubocop.yml

# The templates go into submissions of limited size, so they are written tightly, and their inner
# loops spell out what would otherwise cost a call.
Metrics:
  Enabled: false

Style/ParallelAssignment:
  Enabled: false

# The API's own signature.
Style/OptionalBooleanParameter:
  Enabled: false

# A subclass here often shares methods with its parent and none of its state.
Lint/MissingSuper:
  Enabled: false

Lint/NonLocalExitFromIterator:
  Enabled: false

Style/NumericPredicate:
  EnforcedStyle: comparison

Style/ZeroLengthPredicate:
  Enabled: false
