# shellcheck shell=sh
# What the other scripts need from the system. They source this file.

# Each list names Debian and Ubuntu packages.
BUILD_PACKAGES="gcc libc6-dev meson ninja-build pkg-config gettext libgtk-4-dev libadwaita-1-dev libxml2-dev
  zlib1g-dev libgsl-dev libflint-dev libopenblas0 libxml2-utils adwaita-icon-theme librsvg2-common fonts-dejavu-core
  fonts-droid-fallback libcmark-gfm-dev libcmark-gfm-extensions-dev"
TEST_PACKAGES="xvfb xauth dbus xdotool xclip imagemagick at-spi2-core python3 python3-pyatspi poppler-utils
  fonts-cantarell locales python3-ezdxf desktop-file-utils appstream shared-mime-info mandoc git"
BENCHMARK_PACKAGES="python3-shapely"
FUZZ_PACKAGES="clang libclang-rt-dev"
WAYLAND_PACKAGES="weston"
FLATPAK_PACKAGES="flatpak flatpak-builder elfutils"
LINT_PACKAGES="clang-format clang-tidy shellcheck flake8 mypy"

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_missing() {
  missing=
  for package in "$@"; do
    dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  echo "Installing the missing packages:$missing"
  as_root apt-get -qq update
  # shellcheck disable=SC2086
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install --yes --no-install-recommends $missing >/dev/null
}

# Other systems name their packages differently, so look for what each package provides.
provides() {
  case $1 in
  gcc) command -v cc ;;
  meson | pkg-config | xauth | xdotool | xclip | python3 | clang* | shellcheck | flake8 | mypy | flatpak* | mandoc | git | weston) command -v "$1" ;;
  ninja-build) command -v ninja ;;
  gettext) command -v msgfmt ;;
  libgtk-4-dev) pkg-config --exists 'gtk4 >= 4.8' ;;
  libadwaita-1-dev) pkg-config --exists 'libadwaita-1 >= 1.2' ;;
  libxml2-dev) pkg-config --exists libxml-2.0 ;;
  zlib1g-dev) pkg-config --exists zlib ;;
  libgsl-dev) pkg-config --exists gsl ;;
  libflint-dev) echo '#include <flint/fmpz_mpoly_factor.h>' | cc -E - ;;
  libcmark-gfm*) pkg-config --exists libcmark-gfm ;;
  libxml2-utils) command -v xmllint ;;
  xvfb) command -v xvfb-run ;;
  dbus) command -v dbus-run-session ;;
  imagemagick) command -v import ;;
  python3-pyatspi) /usr/bin/python3 -c 'import pyatspi' ;;
  python3-ezdxf) /usr/bin/python3 -c 'import ezdxf' ;;
  python3-shapely) /usr/bin/python3 -c 'import shapely' ;;
  desktop-file-utils) command -v desktop-file-validate ;;
  appstream) command -v appstreamcli ;;
  shared-mime-info) command -v update-mime-database ;;
  poppler-utils) command -v pdftotext ;;
  locales) command -v localedef ;;
  esac
}

# What the build needs, as Debian, Fedora, Arch and openSUSE name it.
OTHER_NAMES="gcc gcc gcc gcc
meson meson meson meson
ninja-build ninja-build ninja ninja
pkg-config pkgconf-pkg-config pkgconf pkgconf-pkg-config
gettext gettext gettext gettext-tools
libgtk-4-dev gtk4-devel gtk4 gtk4-devel
libadwaita-1-dev libadwaita-devel libadwaita libadwaita-devel
libxml2-dev libxml2-devel libxml2 libxml2-devel
zlib1g-dev zlib-devel zlib zlib-devel
libgsl-dev gsl-devel gsl gsl-devel
libflint-dev flint-devel flint flint-devel
libxml2-utils libxml2 libxml2 libxml2-tools
libcmark-gfm-dev cmark-gfm-devel cmark-gfm cmark-gfm-devel
libcmark-gfm-extensions-dev cmark-gfm-devel cmark-gfm cmark-gfm-devel"

# Prints this system's column of OTHER_NAMES, and then its installer. Prints nothing for an unknown system.
find_installer() {
  if command -v dnf >/dev/null; then
    echo 2 dnf install
  elif command -v pacman >/dev/null; then
    echo 3 pacman -S --needed
  elif command -v zypper >/dev/null; then
    echo 4 zypper install
  fi
}

name_missing() {
  installer=$(find_installer)
  column=${installer%% *}
  named=
  unnamed=
  for package in "$@"; do
    provides "$package" >/dev/null 2>&1 && continue
    name=$(echo "$OTHER_NAMES" | awk -v name="$package" -v column="${column:-0}" 'column && $1 == name { print $column }')
    if [ -z "$name" ]; then
      unnamed="$unnamed $package"
    else
      case "$named " in *" $name "*) ;; *) named="$named $name" ;; esac
    fi
  done
  [ -z "$named" ] || printf 'Some packages are missing. Run this, then try again:\n\n  sudo %s%s\n\n' "${installer#* }" "$named" >&2
  [ -z "$unnamed" ] || echo "Install your system's equivalents of these Debian packages, then try again:$unnamed" >&2
  [ -z "$named$unnamed" ] || exit 1
}

# Takes any of: build, test, lint, benchmark, fuzz, flatpak, wayland.
need() {
  packages=
  for purpose in "$@"; do
    case $purpose in
    build) packages="$packages $BUILD_PACKAGES" ;;
    test) packages="$packages $TEST_PACKAGES" ;;
    lint) packages="$packages $LINT_PACKAGES" ;;
    benchmark) packages="$packages $BENCHMARK_PACKAGES" ;;
    fuzz) packages="$packages $FUZZ_PACKAGES" ;;
    wayland) packages="$packages $WAYLAND_PACKAGES" ;;
    flatpak) packages="$packages $FLATPAK_PACKAGES" ;;
    esac
  done
  # shellcheck disable=SC2086
  if command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
    install_missing $packages
  else
    name_missing $packages
  fi
}
