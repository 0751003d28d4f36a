# frozen_string_literal: true

require "test_helper"
require "shellwords"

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
    @env = { "CARGO" => "#{@folder}/cargo", "INSTALLED_LIBRARY" => nil }
  end

  def teardown = FileUtils.remove_entry(@folder)

  # Runs extconf.rb in a copy of ext/combinum under `name`, as RubyGems does, and returns that folder.
  def configure(name, *options, env: {})
    FileUtils.mkdir_p(build = "#{@folder}/#{name}/ext")
    FileUtils.cp_r(%w[extconf.rb build].map { "#{ROOT}/ext/combinum/#{_1}" }, build)
    output_of(RbConfig.ruby, *options, "extconf.rb", env: @env.merge(env), chdir: build)
    build
  end

  # The option that makes a Ruby take itself for that platform's.
  def on(platform)
    File.write("#{@folder}/#{platform}.rb", "$VERBOSE = nil; RUBY_PLATFORM = '#{platform}'")
    "-r#{@folder}/#{platform}"
  end

  # The value of a variable when make runs cargo.
  def given_to_cargo(variable, build, env = {})
    File.write("#{@folder}/cargo", CARGO.sub("mkdir", "printenv #{variable} > #{@folder}/given\nmkdir"))
    output_of("make", chdir: build, env: @env.merge(env))
    File.read("#{@folder}/given", encoding: "UTF-8").chomp
  end

  def assert_stops_with(advice, build, env)
    FileUtils.mkdir_p(build = "#{@folder}/#{build}")
    _, err, status = capture(RbConfig.ruby, "#{ROOT}/ext/combinum/extconf.rb", env: @env.merge(env), chdir: build)
    assert_equal [false, 1, []], [status.success?, err.lines.size, Dir.children(build) - [".cargo"]], err
    assert_match advice, err
  end

  def test_no_path_leads_the_build_outside_its_folder
    FileUtils.mkdir_p("#{@folder}/work/ext/target")
    ODD_NAMES.each do |name|
      build = configure(name)
      %w[clean all install clean].each { output_of("make", _1, "sitearchdir=#{build}/out", chdir: build) }
      assert_equal "fresh\n", File.read("#{build}/out/combinum/#{LIBRARY}"), name
      assert_equal %w[Makefile build extconf.rb launch.sh out], Dir.children(build).sort
    end
    assert_equal ["cargo", "work", *ODD_NAMES].map(&:b).sort, Dir.children(@folder).map(&:b).sort
    assert_equal %w[ext ext/target], Dir.glob("**/*", base: "#{@folder}/work")
  end

  # A stand-in for that gem, which says so if it is loaded. Returns the option that puts it in reach.
  def rb_sys(version)
    FileUtils.mkdir_p(folder = "#{@folder}/#{version}/rb_sys")
    File.write("#{folder}/version.rb", "module RbSys; VERSION = '#{version}'; end")
    File.write("#{folder}/mkmf.rb", "STDERR.puts 'rb_sys was loaded'; exit! 1")
    "-I#{@folder}/#{version}"
  end

  def test_only_windows_loads_rb_sys
    %w[x86_64-linux arm64-darwin24].each { assert_path_exists "#{configure(_1, on(_1), rb_sys("0.9.99"))}/launch.sh" }
    assert_stops_with(/rb_sys was loaded/, "plain", "RUBYOPT" => "#{on("x64-mingw-ucrt")} #{rb_sys("0.9.99")}")
  end

  def test_windows_stops_where_rb_sys_is_old_or_would_go_wrong
    old, recent = %w[0.9.9 0.9.99].map { { "RUBYOPT" => "#{on("x64-mingw-ucrt")} #{rb_sys(_1)}" } }
    FileUtils.mkdir_p("#{@folder}/configured/.cargo")
    File.write("#{@folder}/configured/.cargo/config.toml", "[build]\ntarget = 'any'\n")
    { "old" => old, "a build" => recent, "work--x" => recent, "configured" => recent,
      "targeted" => recent.merge("CARGO_BUILD_TARGET" => "any") }
      .each { |build, env| assert_stops_with(/gem install rb_sys/, build, env) }
  end

  def test_rb_sys_passes_our_headers_on
    skip_without_gem "rb_sys"
    build = configure("plain", on("x64-mingw-ucrt"), env: { "BINDGEN_EXTRA_CLANG_ARGS" => "'-DOWN=$x #y'" })
    refute_match(/target-cpu|target-feature/, File.read("#{build}/Makefile"))
    assert_equal ["-DOWN=$x #y", "-idirafter", "#{build}/build/include"],
                 given_to_cargo("BINDGEN_EXTRA_CLANG_ARGS", build).shellsplit
  end

  def test_bindgen_gets_our_headers_under_any_path
    ODD_NAMES.product(%w[C C.UTF-8]) do |name, locale|
      build = configure(name, env: { "LC_ALL" => locale })
      assert_equal ["-idirafter", "#{build}/build/include"],
                   given_to_cargo("BINDGEN_EXTRA_CLANG_ARGS", build, "LC_ALL" => locale).shellsplit
    end
  end

  def test_bindgen_keeps_the_users_own_arguments
    build = configure("plain")
    owns = { "-I '/my é' -DX" => ["-I", "/my é", "-DX"], "-I/Bob's files" => ["-I/Bob's files"] }
    names = %w[BINDGEN_EXTRA_CLANG_ARGS BINDGEN_EXTRA_CLANG_ARGS_x86_64_unknown_linux_gnu]
    names.product([*owns]) do |name, (own, words)|
      assert_equal [*words, "-idirafter", "#{build}/build/include"], given_to_cargo(name, build, name => own).shellsplit
    end
  end

  def test_bindgen_keeps_the_arguments_in_cargos_configuration
    FileUtils.mkdir("#{@folder}/.cargo")
    File.write("#{@folder}/.cargo/config.toml", "[env]\nBINDGEN_EXTRA_CLANG_ARGS = '-DOWN'\n")
    assert_empty given_to_cargo("BINDGEN_EXTRA_CLANG_ARGS", configure("plain"))
  end

  def test_our_header_serves_a_compiler_that_has_none
    source = <<~C
      #include <stdckdint.h>
      int main(void) {
        unsigned char n;
        return !(ckd_add(&n, 255, 2) && n == 1 && ckd_sub(&n, 1, 2) && n == 255 && !ckd_mul(&n, 3, 5) && n == 15);
      }
    C
    headers = ["-nostdinc", "-idirafter", "#{ROOT}/ext/combinum/build/include"]
    output_of("clang", *headers, "-x", "c", "-o", "#{@folder}/program", "-", input: source)
    output_of("#{@folder}/program")
  end

  def test_a_library_for_macos_is_not_stripped
    env = { "RUBYOPT" => on("arm64-darwin24") }
    assert_equal "none", given_to_cargo("CARGO_PROFILE_RELEASE_STRIP", configure("plain"), env)
  end

  def test_libclang_is_found_whatever_its_folder_is_called
    ["llvm[14]", "llvm\\14", "llvm{14}"].each do |name|
      FileUtils.mkdir(folder = "#{@folder}/#{name}")
      FileUtils.touch("#{folder}/libclang.so")
      assert_path_exists "#{configure("plain", env: { "LIBCLANG_PATH" => folder })}/Makefile"
    end
  end

  def test_musl_is_linked_dynamically
    env = { "RUBYOPT" => on("x86_64-linux-musl"), "RUSTFLAGS" => "-g" }
    assert_equal "-g -Ctarget-feature=-crt-static", given_to_cargo("RUSTFLAGS", configure("plain"), env)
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
    assert_equal RbConfig.ruby, given_to_cargo("RUBY", configure("plain"))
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
    assert_stops_with(/install Rust/, "plain", "PATH" => "#{@folder}/plain", "CARGO" => nil)
    assert_stops_with(/libclang-dev/, "plain", "LIBCLANG_PATH" => "#{@folder}/plain")
  end

  def test_a_rust_that_is_too_old_is_named
    reporting = ->(version) { File.write("#{@folder}/cargo", "#!/bin/sh\necho warning\necho 'cargo #{version}'") }
    %w[1.9.0 1.77.2 1.84.0-nightly].each do |version|
      reporting.call(version)
      assert_stops_with(/Rust 1\.85 or later/, "old", {})
    end
    ["1.85.0 (d73d2caf9 2024-12-31)", "1.100.0"].each do |version|
      reporting.call(version)
      assert_path_exists "#{configure(version)}/Makefile"
    end
  end
end
