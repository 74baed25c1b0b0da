#!/bin/sh
# Stands in for BitBake: runs the recipe's tasks with the variables and flags that Yocto gives them.
# shellcheck disable=SC2034 # the recipe reads them
set -eu

S=$SOURCE B=$PWD/out D=$PWD/root base_bindir=/bin mandir=/usr/share/man
export CC='gcc -fstack-protector-strong -O2 -D_FORTIFY_SOURCE=2 -Wformat -Werror=format-security --sysroot=/'
export CFLAGS="-O2 -pipe -g -ffile-prefix-map=$S=/usr/src/debug -ffile-prefix-map=$B=/usr/src/debug"
export LDFLAGS='-Wl,-O1 -Wl,--hash-style=gnu -Wl,--as-needed -Wl,-z,relro,-z,now' STRIP=strip

oe_runmake() {
	# shellcheck disable=SC2086 # a list
	make -s -j2 $EXTRA_OEMAKE "$@"
}

# The tasks are shell already, and the settings nearly so.
eval "$(awk '
	/^SEDBOX_[A-Z]* \?= / { print ": ${" $1 "=" $3 "}" }
	sub(/^EXTRA_OEMAKE = /, "EXTRA_OEMAKE=")
	/^do_/, /^}/' "$S"/contrib/yocto/recipes-*/sedbox/*.bb)"
do_configure
do_compile
do_install
