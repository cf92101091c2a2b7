// Runs before the build, with nothing installed, and so is plain JavaScript.

const NO_TOOLS = `The build tools are not installed. In a checkout, run: npm install --include=dev
ビルドツールがインストールされていません。チェックアウトの中で実行してください: npm install --include=dev`;

// npm passes --global on to its install in the clone, which then fetches nothing and leaves a link to nowhere.
const GLOBAL = `npm cannot build a package during a global install. Make a tarball first:
npm はグローバルインストールの途中でパッケージをビルドできません。先に tarball を作ってください:
  npm pack GIT-URL
  npm install --global tsugiki-${process.env.npm_package_version}.tgz`;

try {
  import.meta.resolve('tsx');
} catch {
  console.error(process.env.npm_config_global === 'true' ? GLOBAL : NO_TOOLS);
  process.exitCode = 1;
}
