AllCops:
  TargetRubyVersion: 3.1
  NewCops: disable
  SuggestExtensions: false
  Exclude:
    - "{pkg,rdoc,target,tmp}/**/*"

Style/StringLiterals:
  EnforcedStyle: double_quotes

Style/StringLiteralsInInterpolation:
  EnforcedStyle: double_quotes

# n, k and i are the usual names in this field.
Naming/MethodParameterName:
  MinNameLength: 1

Metrics/MethodLength:
  Max: 20

Metrics/AbcSize:
  Max: 35
  Exclude:
    - "test/**/*"

Metrics/CyclomaticComplexity:
  Max: 12

Metrics/PerceivedComplexity:
  Max: 12

# The peers carry their state in arguments, as a contestant's recursion does.
Metrics/ParameterLists:
  Exclude:
    - "bench/**/*"

Metrics/ClassLength:
  Max: 200

Style/Documentation:
  Exclude:
    - "{templates,test}/**/*"

# The benchmarks' block is `{ |x| x }` throughout, and the tests use blocks in every odd way.
Lint/Void:
  Exclude:
    - "bench/**/*"

# In an inner loop, `n > 0` is one instruction and `n.positive?` is a call.
Style/NumericPredicate:
  Exclude:
    - "bench/**/*"

Lint/RedundantWithIndex:
  Exclude:
    - "{bench,test}/**/*"

Lint/UnreachableLoop:
  Exclude:
    - "test/**/*"

# Some tests are tables of code.
Security/Eval:
  Exclude:
    - "test/**/*"
