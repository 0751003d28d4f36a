# frozen_string_literal: true

require_relative "../ext/combinum/build/tools"

LIBRARY = "lib/combinum/combinum.#{RbConfig::CONFIG["DLEXT"]}".freeze

# Builds the extension the way that `gem install` does, and returns its path.
def build_library
  build = "tmp/build/#{RUBY_PLATFORM}-#{RUBY_VERSION}"
  mkdir_p build, verbose: false
  sh RbConfig.ruby, "../../../ext/combinum/extconf.rb", chdir: build, verbose: false
  sh(*CombinumBuild::Tools.make, "-s", chdir: build, out: :err, verbose: false)
  "#{build}/#{File.basename(LIBRARY)}"
end

desc "Build the extension into lib/"
task :compile do
  # `test:installed` has a library already.
  built = ENV.fetch("INSTALLED_LIBRARY") { build_library }
  unless File.exist?(LIBRARY) && identical?(built, LIBRARY)
    # A rename, since writing into a library crashes the processes that have it loaded.
    cp built, "#{built}.#{Process.pid}", verbose: false
    mv "#{built}.#{Process.pid}", LIBRARY, verbose: false
  end
end

desc "Remove what was built"
task :clean do
  rm_rf [LIBRARY, "pkg", "target", "tmp/build", "tmp/packages"]
end
