#!/bin/sh
# Boots Debian's kernel under qemu in an initramfs where sedbox is the only sed. Then kills the
# machine, again and again, while it edits a file on ext4, and checks the disk after each cut.
# Usage: boot.sh SEDBOX UNSYNCED_SEDBOX
#
# The second program lacks IN_PLACE_SYNC. It must lose the file, or the cuts prove nothing.
set -u

CUTS=${CUTS:-12}
LINES=2000
HANG_SECONDS=120

PATH=$PATH:/usr/sbin:/sbin
here=$(dirname "$0")
kernel=$(printf '%s\n' "$UNPACKED"/boot/vmlinuz-*-cloud-amd64 | tail -n 1)
scratch=$(mktemp -d) || exit
machine='' passed=0 failed=0
trap 'cut_power; rm -rf "$scratch"' EXIT
trap 'exit 2' HUP INT TERM

# klibc supplies a shell and mount, and has no sed.
make_initramfs() {
	root=$scratch/root
	rm -rf "$root"
	mkdir -p "$root/bin" "$root/lib" "$root/proc" "$root/dev" "$root/disk"
	for tool in sh mount sleep poweroff; do
		cp "/usr/lib/klibc/bin/$tool" "$root/bin"
	done
	cp /usr/lib/klibc-*.so "$root/lib"
	ln -s . "$root/usr"
	cp "$1" "$root/bin/sedbox"
	ln -s sedbox "$root/bin/sed"
	install -m 755 "$here/init" "$root/init"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$scratch/initramfs"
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
		-append "console=ttyS0 quiet panic=-1 $*" \
		-drive "file=$scratch/disk,format=raw,if=none,id=disk" \
		-device nvme,drive=disk,serial=test &
	machine=$!
}

cut_power() {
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

# cut_during_edits SECONDS [SUFFIX]: fails if the machine was not editing when the power went.
cut_during_edits() {
	power_on test.task=edit "test.suffix=${2-}"
	await_console '^edited' && sleep "$1" && kill -0 "$machine"
	was_editing=$?
	cut_power
	return $was_editing
}

# Replays the journal on a copy, so that the next boot must recover the real disk for itself.
# Sets $generation.
is_whole() {
	cp "$scratch/disk" "$scratch/replayed"
	e2fsck -p -E journal_only "$scratch/replayed" >/dev/null 2>&1
	debugfs -R "cat $1" "$scratch/replayed" >"$scratch/text" 2>/dev/null
	generation=$(head -n 1 "$scratch/text" | cut -d = -f 2)
	config_text "$generation" | cmp -s - "$scratch/text"
}

boots_and_edits() {
	power_on test.task=rename test.hostname=gateway
	await_console '^system.conf: hostname=gateway proto=dhcp'
}

# An edit's sync also commits the rename before it, so at most the last edit reported is undone.
survives_cut() {
	cut_during_edits "$@" && is_whole /config || return
	reported=$(awk '/^edited [0-9]+\r$/ { n = $2 + 0 } END { print n + 0 }' "$scratch/console")
	echo "  whole at generation $generation; the machine had reported $reported"
	[ "$generation" -ge $((reported - 1)) ]
}

loses_file() {
	for seconds in 2 3 4 5 6; do
		make_disk
		cut_during_edits $seconds || return
		is_whole /config || return 0
	done
	return 1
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
	cut_power
}

make_initramfs "$1"
make_disk
check "Boot, read /proc/cmdline and edit a file" boots_and_edits

for cut in $(seq "$CUTS"); do
	delay=$(awk -v cut="$cut" 'BEGIN { print cut * 377 % 1500 / 1000 }')
	suffix=
	[ $((cut % 2)) -eq 1 ] || suffix=.old
	check "Cut the power $delay s into a loop of sed -i$suffix" survives_cut "$delay" "$suffix"
done

make_initramfs "$2"
check "Without the sync, a cut loses the file" loses_file

echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
