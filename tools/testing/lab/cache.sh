# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Where kernels and objects are kept between runs, and how to fetch Debian packages
# into that place without installing them.

cache=${ST7066U_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/st7066u}
mkdir -p "$cache"

# The suites compile the driver a dozen times, and mostly as they did on the last run.
use_ccache() {
	export PATH="/usr/lib/ccache:$PATH" CCACHE_DIR="$cache/ccache" CCACHE_MAXSIZE=1G
	mkdir -p "$CCACHE_DIR"
}

# private_apt ARCH SUITE COMMAND...: apt-get or apt-cache, with lists of its
# own. SUITE is "here" for this machine's sources; any other comes from the same mirror.
private_apt() {
	state=$cache/apt-$1-$2
	mkdir -p "$state/lists/partial" "$state/none"
	cat >"$state/conf" <<END
APT::Architecture "$1"; APT::Architectures { "$1"; }; APT::Sandbox::User "root";
Dir::State::lists "$state/lists"; Dir::State::status "/dev/null"; Dir::Cache "$state";
Acquire::Languages "none";
END
	if [ "$2" != here ]; then
		# shellcheck disable=SC2016
		mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
		echo "deb $mirror $2 main non-free-firmware" >"$state/sources.list"
		echo "Dir::Etc::SourceList \"$state/sources.list\";" \
			"Dir::Etc::SourceParts \"$state/none\";" >>"$state/conf"
	fi
	tool=$3
	shift 3
	"$tool" -c "$state/conf" "$@"
}

# update_lists ARCH SUITE. Lists that failed to come must not pass for a release
# that lacks a package.
update_lists() {
	private_apt "$1" "$2" apt-get -qq update >&2
	private_apt "$1" "$2" apt-cache show base-files >/dev/null
}

# depends ARCH SUITE PACKAGE PATTERN: those of its dependencies that match.
depends() {
	private_apt "$1" "$2" apt-cache depends "$3" | sed -n 's/^ *|*Depends: <*\([^>]*\)>*/\1/p' |
		grep -m 1 -e "$4"
}

# unpack ARCH SUITE DIR PACKAGE...
unpack() (
	arch=$1 suite=$2
	mkdir -p "$3"
	cd "$3" || exit
	shift 3
	echo "  FETCH   $* ($arch)" >&2
	private_apt "$arch" "$suite" apt-get -qq download "$@" >&2 || exit
	for deb in *.deb; do
		dpkg -x "$deb" . && rm "$deb" || exit
	done
)

# bootstrap RELEASE DIR OPTION...: a bare Debian, with this machine's mirrors and proxy.
bootstrap() (
	codename=$1 dir=$2 host=$(dpkg --print-architecture)
	shift 2
	update_lists "$host" here
	for source in "Debian $codename" "Debian-Security $codename-security"; do
		private_apt "$host" here apt-get indextargets "Label: ${source% *}" \
			--format "deb \$(REPO_URI) ${source#* } main" | head -n 1
	done | mmdebstrap --quiet --variant=apt "$@" \
		--aptopt="Acquire::Retries 3; $(apt-config dump Acquire::http Acquire::https)" \
		"$codename" "$dir" - >&2
)
