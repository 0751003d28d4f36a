# frozen_string_literal: true

require "test_helper"

# The Makefile, made and run inside a temporary folder, with a stand-in for cargo.
class BuildTest < Minitest::Test
  parallelize_me!

  LIBRARY = "combinum.#{RbConfig::CONFIG["DLEXT"]}".freeze
  # Split or expanded by a shell or by make, each of these leads to the folder `work` beside it.
  ODD_NAMES = ["work gems", "work\tgems", "work\ngems", "work;true", "work$x", "work$(x)", "work`true`", "work#x",
               "wor[k]", "wor?", "wor*", "wor\\k", "wor'k'", "wor\"k\"", "work&true", "work é", "work--x"].freeze
  CARGO = <<~SH
    #!/bin/sh
    [ "$1" = --version ] && exit
    mkdir -p target/release target/chosen
    echo stale > target/release/libcombinum.so
    echo fresh > target/chosen/libcombinum.so
    echo '{"reason":"compiler-artifact","target":{"name":"combinum"},"filenames":["target/chosen/libcombinum.so"]}'
  SH

  def setup
    @folder = File.realpath(Dir.mktmpdir)
    File.write("#{@folder}/cargo", CARGO, perm: 0o755)
    @env = { "CARGO" => "#{@folder}/cargo" }
  end

  def teardown = FileUtils.remove_entry(@folder)

  # Runs extconf.rb in a copy of ext/combinum under `name`, as RubyGems does, and returns that folder.
  def configure(name, *options, env: {})
    FileUtils.mkdir_p(build = "#{@folder}/#{name}/ext")
    FileUtils.cp_r(%w[extconf.rb build].map { "#{ROOT}/ext/combinum/#{_1}" }, build)
    output_of(RbConfig.ruby, *options, "extconf.rb", env: @env.merge(env), chdir: build)
    build
  end

  def rb_sys?(build) = File.read("#{build}/Makefile").include?("RB_SYS_CARGO_PROFILE")

  def test_no_path_leads_the_build_outside_its_folder
    FileUtils.mkdir_p("#{@folder}/work/ext/target")
    ODD_NAMES.each do |name|
      build = configure(name)
      refute rb_sys?(build), name
      %w[clean all install clean].each { output_of("make", _1, "sitearchdir=#{build}/out", chdir: build) }
      assert_equal "fresh\n", File.read("#{build}/out/combinum/#{LIBRARY}"), name
      assert_equal %w[Makefile build extconf.rb launch.sh out], Dir.children(build).sort
    end
    assert_equal ["cargo", "work", *ODD_NAMES].map(&:b).sort, Dir.children(@folder).map(&:b).sort
    assert_equal %w[ext ext/target], Dir.glob("**/*", base: "#{@folder}/work")
  end

  def test_rb_sys_writes_the_makefile_where_it_is_installed_and_safe
    assert_equal Gem::Specification.find_all_by_name("rb_sys", ">= 0.9.87").any?, rb_sys?(build = configure("plain"))
    refute_match(/target-cpu|target-feature/, File.read("#{build}/Makefile"))
    refute rb_sys?(configure("targeted", env: { "CARGO_BUILD_TARGET" => "any" }))
    FileUtils.mkdir_p("#{@folder}/configured/.cargo")
    File.write("#{@folder}/configured/.cargo/config.toml", "[build]\ntarget = 'any'\n")
    refute rb_sys?(configure("configured"))
  end

  def test_an_old_rb_sys_is_not_loaded
    FileUtils.mkdir_p("#{@folder}/old/rb_sys")
    File.write("#{@folder}/old/rb_sys/version.rb", "module RbSys; VERSION = '0.9.9'; end")
    File.write("#{@folder}/old/rb_sys/mkmf.rb", "abort 'loaded'")
    refute rb_sys?(configure("plain", "-I#{@folder}/old"))
  end

  def test_libclang_is_found_whatever_its_folder_is_called
    ["llvm[14]", "llvm\\14", "llvm{14}"].each do |name|
      FileUtils.mkdir(folder = "#{@folder}/#{name}")
      FileUtils.touch("#{folder}/libclang.so")
      assert_path_exists "#{configure("plain", env: { "LIBCLANG_PATH" => folder })}/Makefile"
    end
  end

  def test_musl_is_linked_dynamically
    File.write("#{@folder}/musl.rb", "$VERBOSE = nil; RUBY_PLATFORM = 'x86_64-linux-musl'")
    File.write("#{@folder}/cargo", CARGO.sub("fresh", '"$RUSTFLAGS"'))
    build = configure("musl", "-r#{@folder}/musl")
    output_of("make", chdir: build, env: { "RUBYOPT" => "-r#{@folder}/musl", "RUSTFLAGS" => "-g" })
    assert_equal "-g -Ctarget-feature=-crt-static\n", File.read("#{build}/#{LIBRARY}")
  end

  def test_bsd_make_builds_and_installs
    skip "bmake is not installed" unless system("bmake", "-V", "MAKE", out: File::NULL, err: File::NULL)

    ["plain", "work gems", "wor'k'"].each do |name|
      build = configure(name, env: { "MAKE" => "bmake" })
      %w[clean all install].each { output_of("bmake", "DESTDIR=", "sitearchdir=#{build}/out", _1, chdir: build) }
      assert_equal "fresh\n", File.read("#{build}/out/combinum/#{LIBRARY}"), name
    end
  end

  def test_rake_compile_runs_the_make_that_is_named
    skip "bmake is not installed" unless system("bmake", "-V", "MAKE", out: File::NULL, err: File::NULL)

    FileUtils.mkdir_p(%w[lib/combinum ext/combinum].map { "#{@folder}/#{_1}" })
    FileUtils.cp_r("#{ROOT}/rakelib", @folder)
    FileUtils.cp_r(%w[extconf.rb build].map { "#{ROOT}/ext/combinum/#{_1}" }, "#{@folder}/ext/combinum")
    File.write("#{@folder}/own make", "#!/bin/sh\ntouch '#{@folder}/ran'\nexec bmake \"$@\"\n", perm: 0o755)
    compile = "load 'rakelib/compile.rake'; Rake::Task[:compile].invoke"
    env = @env.merge("MAKE" => "'#{@folder}/own make' -B")
    output_of(RbConfig.ruby, "-rrake", "-e", compile, env:, chdir: @folder)
    assert_equal "fresh\n", File.read("#{@folder}/lib/combinum/#{LIBRARY}")
    assert_path_exists "#{@folder}/ran"
  end

  def test_cargo_is_told_which_ruby_to_build_for
    File.write("#{@folder}/cargo", CARGO.sub("mkdir", "echo \"$RUBY\" > #{@folder}/ruby\nmkdir"))
    output_of("make", chdir: configure("plain"), env: @env)
    assert_equal RbConfig.ruby, File.read("#{@folder}/ruby").chomp
  end

  def test_libclang_is_sought_where_llvm_config_says
    File.write("#{@folder}/llvm-config", "#!/bin/sh\necho '#{@folder}/own llvm'\n", perm: 0o755)
    script = "print CombinumBuild::Tools.prefixes.first"
    assert_equal "#{@folder}/own llvm", output_of(RbConfig.ruby, "-r#{ROOT}/ext/combinum/build/tools", "-e", script,
                                                  env: { "LLVM_CONFIG_PATH" => "#{@folder}/llvm-config" })
  end

  def test_a_cargo_that_fails_is_quoted
    File.write("#{@folder}/cargo", "#!/bin/sh\necho 'error: no default toolchain' >&2\nexit 1\n")
    File.write("#{@folder}/unrunnable", "")
    { "cargo" => /no default toolchain/, "unrunnable" => /Permission denied/ }.each do |cargo, cause|
      env = { "CARGO" => "#{@folder}/#{cargo}" }
      _, err, status = capture(RbConfig.ruby, "#{ROOT}/ext/combinum/extconf.rb", env:, chdir: @folder)
      refute_predicate status, :success?
      assert_match cause, err
      refute_match(/install Rust/, err)
    end
  end

  def test_what_is_missing_stops_the_build_with_one_sentence
    File.write("#{@folder}/windows.rb", "$VERBOSE = nil; RUBY_PLATFORM = 'x64-mingw-ucrt'")
    FileUtils.mkdir(build = "#{@folder}/a build")
    { { "PATH" => build, "CARGO" => nil } => /install Rust/, { "LIBCLANG_PATH" => build } => /libclang-dev/,
      { "RUBYOPT" => "-r#{@folder}/windows" } => /gem install rb_sys/ }.each do |env, advice|
      _, err, status = capture(RbConfig.ruby, "#{ROOT}/ext/combinum/extconf.rb", env:, chdir: build)
      assert_equal [false, 1, []], [status.success?, err.lines.size, Dir.children(build)]
      assert_match advice, err
    end
  end
end
