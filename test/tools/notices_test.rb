# frozen_string_literal: true

require "test_helper"
require_relative "../../rakelib/notices"
require_relative "../../rakelib/shelf"
require_relative "../../rakelib/toolchain"

# Which licences go into a precompiled gem, and when packaging stops instead.
class NoticesTest < Minitest::Test
  def setup = @folder = Dir.mktmpdir
  def teardown = FileUtils.remove_entry(@folder)

  def crate(name, manifest, files = { "LICENSE" => "the text of #{name}" })
    FileUtils.mkdir_p("#{@folder}/#{name}/src")
    header = "[package]\nname = '#{name}'\nversion = '1.0.0'\nedition = '2021'\n"
    { "Cargo.toml" => header + manifest, "src/lib.rs" => "", **files }.each do |path, text|
      File.write("#{@folder}/#{name}/#{path}", text)
    end
  end

  def needs(name, section = "dependencies") = "\n[#{section}]\n#{name} = { path = '../#{name}' }\n"

  def notices_of(name)
    manifest = "#{@folder}/#{name}/Cargo.toml"
    Toolchain.local.cargo("generate-lockfile", "--quiet", "--offline", "--manifest-path", manifest)
    LinkedCrates.new(Toolchain.local, manifest:).notices
  end

  def assert_stops(pattern, &)
    assert_output(nil, pattern) { assert_raises(SystemExit, &) }
  end

  def test_just_the_linked_crates_are_listed
    crate("inner", "license = 'MIT OR GPL-3.0-only'", "LICENSE-MIT" => "inner's", "NOTICE" => "thanks")
    crate("outer", "license = 'MIT'#{needs("inner")}#{needs("tool", "build-dependencies")}")
    crate("tool", "license = 'GPL-3.0-only'")
    crate("elsewhere", "")
    crate("derive", "[lib]\nproc-macro = true#{needs("tool")}")
    for_another_target = needs("elsewhere", "target.wasm32-wasip1.dependencies")
    crate("root", "#{needs("outer")}derive = { path = '../derive' }#{for_another_target}")
    assert_equal [["inner 1.0.0 (MIT OR GPL-3.0-only): LICENSE-MIT", "inner's"],
                  ["inner 1.0.0 (MIT OR GPL-3.0-only): NOTICE", "thanks"],
                  ["outer 1.0.0 (MIT): LICENSE", "the text of outer"]], notices_of("root")
  end

  def test_a_licence_that_is_missing_or_not_listed_stops_packaging
    crate("root", needs("other"))
    crate("other", "license = 'MIT'", "LICENSE" => "")
    assert_stops(/other 1.0.0 has no licence file/) { notices_of("root") }
    crate("other", "")
    assert_stops(/other 1.0.0 names no licence/) { notices_of("root") }
    crate("other", "license = 'GPL-3.0-only'")
    assert_stops(/GPL-3.0-only, is not listed/) { notices_of("root") }
  end

  def test_a_linkers_missing_licence_stops_packaging
    toolchain = Toolchain.new(cargo: "cargo", rustc: "rustc", linker_licences: { "A runtime" => "#{@folder}/LICENSE" })
    assert_stops(/LICENSE is missing/) { ToolchainNotices.new(toolchain).notices }
  end

  def test_rustc_is_sought_beside_a_named_cargo
    File.write("#{@folder}/rustc", "#!/bin/sh\necho 'release: 1.2.3'\n", perm: 0o755)
    assert_equal "1.2.3", Toolchain.local("CARGO" => "#{@folder}/cargo").release
    assert_stops(/RUSTC/) { Toolchain.local("RUSTC" => "#{@folder}/missing").release }
  end

  def test_a_library_of_an_older_recipe_is_not_packed
    shelf = Shelf.new(@folder, "x86_64-linux-gnu", [])
    shelf.put("3.2", __FILE__, name: "combinum.so", portable: true)
    File.write(Dir.glob("#{@folder}/**/recipe").first, "older")
    shelf.put("3.3", __FILE__, name: "combinum.so", portable: true)
    shelf.put("3.4", __FILE__, name: "combinum.so")
    assert_equal %w[3.3 3.4], shelf.libraries.keys
  end

  def test_expressions_of_licences
    ["MIT/Apache-2.0", "(MIT OR GPL-2.0-only) AND Unicode-3.0", "GPL-2.0-only AND MIT OR ((ISC))"]
      .each { assert Licences.allow?(_1), _1 }
    ["", "MIT/ISC AND MPL-2.0", "(MIT OR ISC) AND MPL-2.0", "MIT AND (GPL-2.0-only OR MPL-2.0)", "(MIT", "MIT-like"]
      .each { refute Licences.allow?(_1), _1 }
  end
end
