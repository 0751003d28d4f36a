# frozen_string_literal: true

# Installs gems into a temporary folder outside the checkout, and runs them there.
module Installing
  LIBRARY = "combinum.#{RbConfig::CONFIG["DLEXT"]}".freeze
  BUNDLE = [RbConfig.ruby, "-e", 'load Gem.bin_path("bundler", "bundle")', "--"].freeze
  # Optimizing is most of a build's time, and changes nothing about where the library goes.
  QUICK_BUILD = { "CARGO_PROFILE_RELEASE_OPT_LEVEL" => "0", "CARGO_PROFILE_RELEASE_LTO" => "off",
                  "CARGO_PROFILE_RELEASE_CODEGEN_UNITS" => "16" }.freeze

  def setup
    @folder = File.realpath(Dir.mktmpdir)
    @env = { "GEM_HOME" => "#{@folder}/gems" }
  end

  def teardown = FileUtils.remove_entry(@folder)

  def outside(*command, env: {}, chdir: @folder) = output_of(*command, env: @env.merge(env), chdir:, seconds: 1200)

  # conda's gemrc would override GEM_HOME.
  def gem_command(*arguments, ruby: RbConfig.ruby, **options)
    outside(*ruby, "-rrubygems/gem_runner", "-e", "Gem::GemRunner.new.run(ARGV)", "--", *arguments, "--norc", **options)
  end

  # Runs the tour, and returns the path of the library that it loaded.
  def assert_tour(*ruby)
    script = "load ARGV[0]; puts $LOADED_FEATURES.grep(/#{LIBRARY}$/)"
    *tour, library = outside(*ruby, "-e", script, "#{Processes::ROOT}/examples/tour.rb").lines(chomp: true)
    assert_equal "  [1, 3, 5, 0, 2, 4]", tour.last
    assert_operator library, :start_with?, @folder
    library
  end

  def megabytes = Dir["#{@folder}/gems/**/*"].select { File.file?(_1) }.sum { File.size(_1) } / 1e6
end
