appId: org.tsugiki.workbench
productName: Tsugiki
directories:
  output: release
  buildResources: build
files:
  - dist/**
  - "!dist/{types,bytecode}/**"
  - rulesets/**
  - LICENSE
  - "!**/node_modules/!(lindera-*){,/**}"
# npm installs Electron to run the window, which electron-builder would refuse as a dependency.
extraMetadata:
  dependencies: null
# Worker threads, the analyser and the ruleset watcher read plain files.
asar: false
npmRebuild: false
electronLanguages: [en-US, en, ja]
icon: build/icon.png
publish: null
linux:
  target: [AppImage, tar.gz]
  category: Education
mac:
  target: [dmg]
  category: public.app-category.education
win:
  target: [nsis]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
