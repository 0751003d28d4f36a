# frozen_string_literal: true

source "https://rubygems.org"

gemspec

gem "minitest"
gem "parallel"
gem "rake"
gem "rbs"
gem "rubocop"
