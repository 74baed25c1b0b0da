#!/bin/sh
# Boots Debian's kernel under qemu in an initramfs where sedbox is the only sed. Stops the machine,
# again and again, while it edits a file on ext4, and checks the disk as a power cut would leave it.
# Then runs flash.sh in it, on the file systems of routers.
# Usage: boot.sh SEDBOX UNSYNCED_SEDBOX SEDBOX_WITH_COPY
#
# The second program lacks IN_PLACE_SYNC. It must lose the file, or the cuts prove nothing.
set -u

CUTS=${CUTS:-8}
LINES=2000
HANG_SECONDS=600

PATH=$PATH:/usr/sbin:/sbin
here=$(dirname "$0")
kernel=$(printf '%s\n' "$UNPACKED"/boot/vmlinuz-*[0-9]-amd64 | tail -n 1)
modules=$UNPACKED/lib/modules/${kernel##*/vmlinuz-}
scratch=$(mktemp -d) || exit
root=$scratch/root
machine='' passed=0 failed=0
trap 'power_off; rm -rf "$scratch"' EXIT
trap 'exit 2' HUP INT TERM

# klibc supplies a shell and mount, and has no sed.
make_root() {
	rm -rf "$root"
	mkdir -p "$root/bin" "$root/lib" "$root/proc" "$root/sys" "$root/dev" "$root/disk" "$root/modules"
	for tool in sh cat insmod mount sleep poweroff; do
		cp "/usr/lib/klibc/bin/$tool" "$root/bin"
	done
	cp /usr/lib/klibc-*.so "$root/lib"
	ln -s . "$root/usr"
	cp "$1" "$root/bin/sedbox"
	ln -s sedbox "$root/bin/sed"
	install -m 755 "$here/init" "$root/init"
	install -m 755 "$here/load-modules" "$root/bin"
}

# Copy kernel modules and those that they need, each with a list of the latter.
add_modules() (
	for name; do
		[ ! -e "$root/modules/$name.ko" ] || continue
		find "$modules" -name "$name.ko" -exec cp {} "$root/modules" ';'
		needs=$(tr '\0' '\n' <"$root/modules/$name.ko" | grep -a ^depends= | cut -d = -f 2 | tr , ' ')
		echo "$needs" >"$root/modules/$name.needs"
		# shellcheck disable=SC2086 # a list
		add_modules $needs
	done
)

# Copy programs of this machine, with their libraries.
add_programs() {
	for name; do
		program=$(command -v "$name")
		cp "$program" "$root/bin"
		ldd "$program" | grep -o '/[^ ]*' | xargs -I {} cp -n --parents {} "$root"
	done
}

pack_root() {
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$scratch/initramfs"
}

make_disk_initramfs() {
	make_root "$1"
	add_modules virtio_pci virtio_blk crc32c_generic ext4
	pack_root
}

# These tests need more tools, so they have BusyBox, though not its sed.
make_flash_initramfs() {
	make_root "$1"
	install -D "$2" "$root/unsynced/sed"
	install -D "$3" "$root/copying/sed"
	cp "$here/flash.sh" "$root"
	add_modules mtdram jffs2 zstd ubifs overlay
	add_programs busybox strace ubiattach ubidetach ubimkvol
	for tool in $(busybox --list); do
		[ "$tool" = sed ] || [ "$tool" = busybox ] || ln -sf busybox "$root/bin/$tool"
	done
	pack_root
}

# Every line names the generation, so a mixture of two texts shows.
config_text() {
	awk -v lines="$LINES" -v generation="$1" \
		'BEGIN { for (i = 1; i <= lines; i++) print "network.option" i "=" generation }'
}

make_disk() {
	mkdir -p "$scratch/files"
	config_text 0 >"$scratch/files/config"
	rm -f "$scratch/disk"
	mke2fs -q -t ext4 -b 4096 -d "$scratch/files" "$scratch/disk" 64M >/dev/null
}

power_on() {
	: >"$scratch/console"
	qemu-system-x86_64 -nodefaults -nic none -display none -no-reboot -m 256 \
		-serial "file:$scratch/console" -kernel "$kernel" -initrd "$scratch/initramfs" \
		-append "console=ttyS0 quiet mitigations=off cryptomgr.notests panic=-1 $*" \
		-drive "file=$scratch/disk,format=raw,if=virtio" &
	machine=$!
}

power_off() {
	[ -n "$machine" ] || return 0
	kill -KILL "$machine"
	wait "$machine"
	machine=
} 2>/dev/null

await_console() {
	deadline=$(($(date +%s) + HANG_SECONDS))
	while kill -0 "$machine" 2>/dev/null && [ "$(date +%s)" -lt $deadline ]; do
		grep -q "$1" "$scratch/console" && return
		sleep 0.05
	done
	grep -q "$1" "$scratch/console"
}

# cut_power SECONDS: wait, and copy the disk as it then is. Sets $reported, the last edit that the
# machine had called done. Fails if the machine is no longer editing.
cut_power() {
	await_console '^edited' && sleep "$1" && kill -STOP "$machine" || return
	until grep -q '^State:.*[TZ]' "/proc/$machine/status"; do sleep 0.01; done
	reported=$(awk '/^edited [0-9]+\r$/ { n = $2 + 0 } END { print n + 0 }' "$scratch/console")
	cp "$scratch/disk" "$scratch/cut"
	kill -CONT "$machine"
	! grep -q '^stopped' "$scratch/console"
}

# Replays the journal, as the next boot would. Sets $generation.
is_whole() {
	e2fsck -p -E journal_only "$scratch/cut" >/dev/null 2>&1
	debugfs -R 'cat /config' "$scratch/cut" >"$scratch/text" 2>/dev/null
	generation=$(head -n 1 "$scratch/text" | cut -d = -f 2)
	config_text "$generation" | cmp -s - "$scratch/text"
}

survives_cut() {
	cut_power "$1" && is_whole || return
	echo "  whole at generation $generation; the machine had reported $reported"
	[ "$generation" -ge "$reported" ]
}

loses_file() {
	for _ in $(seq 30); do
		cut_power 1 || return
		is_whole || return 0
	done
	return 1
}

runs_flash_tests() {
	await_console '^finished'
	finished=$?
	grep -av '^\[' "$scratch/console"
	passed=$((passed + $(grep -ac '^ok ' "$scratch/console")))
	failed=$((failed + $(grep -ac '^FAIL ' "$scratch/console")))
	return $finished
}

check() {
	echo "$1"
	shift
	if "$@"; then
		passed=$((passed + 1))
	else
		failed=$((failed + 1))
		echo "FAIL. The console ended with:"
		tail -n 15 "$scratch/console"
	fi
}

make_disk_initramfs "$1"
make_disk
power_on test.task=disk test.hostname=gateway
check "Boot, read /proc/cmdline and edit a file" \
	await_console '^system.conf: hostname=gateway proto=dhcp'
for cut in $(seq "$CUTS"); do
	check "Cut the power during a loop of edits" survives_cut "0.$((cut * 37 % 100))"
done
power_off

make_disk_initramfs "$2"
make_disk
power_on test.task=disk
check "Without the sync, a cut loses the file" loses_file
power_off

make_flash_initramfs "$@"
power_on test.task=flash
check "Run the tests on flash" runs_flash_tests

echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
