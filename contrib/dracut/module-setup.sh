#!/bin/bash
# A dracut module that makes sedbox the image's sed. To turn it on:
#
#     ln -s /usr/share/sedbox/dracut /usr/lib/dracut/modules.d/99sedbox
#     dracut --force
#
# Under that name it runs after the base and busybox modules, which each bring a sed.
# shellcheck disable=SC2154 # dracut sets moddir and initdir

# The sedbox that was installed with this module or, for a copy of the module, the one on PATH.
find_sedbox() {
	local module
	module=$(readlink -f "$moddir")
	find_binary "${module%/share/sedbox/*}/bin/sedbox" || find_binary sedbox
}

check() {
	find_sedbox >/dev/null || require_binaries sedbox
}

depends() {
	return 0
}

install() {
	local sedbox musl folder
	sedbox=$(find_sedbox)

	# inst finds libraries with glibc's ldd, which cannot read a program linked to musl.
	inst_simple "$sedbox" /usr/bin/sedbox
	if musl=$(grep -a -o '/lib/ld-musl-[a-z0-9_-]*\.so\.1' "$dracutsysrootdir$sedbox"); then
		inst "$musl"
	else
		inst_binary "$sedbox" /usr/bin/sedbox
	fi

	for folder in /bin /usr/bin; do
		rm -f "$initdir$folder/sed"
		ln_r /usr/bin/sedbox "$folder/sed"
	done
}
