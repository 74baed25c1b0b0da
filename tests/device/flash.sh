#!/bin/sh
# Runs inside the test machine: edits on JFFS2, on UBIFS, and on overlayfs over each.
#
# The flash chip is the kernel's mtdram. To cut its power is to copy what it holds at that moment,
# and mount the copy, so that all that the kernel had not written is lost.

FLASH_KIB=1024
ERASE_KIB=16
LINES=100
OPTION=$(printf 'option%0700d' 0) # long enough for the text to take two writes

mount_flash() {
	if [ "$medium" = jffs2 ]; then
		mount -t jffs2 -o compr=none mtd0 /flash
	else
		ubiattach -m 0 >/dev/null &&
			{ [ -e /dev/ubi0_0 ] || ubimkvol /dev/ubi0 -N data -m >/dev/null; } &&
			mount -t ubifs -o compr=none ubi0:data /flash
	fi || return
	mkdir -p /flash/upper /flash/work
	if [ "$layer" = overlay ]; then
		mount -t overlay -o lowerdir=/rom,upperdir=/flash/upper,workdir=/flash/work none /etc
	else
		mount --bind /flash/upper /etc
	fi
}

unmount_flash() {
	umount /etc /flash
	[ ! -e /dev/ubi0 ] || ubidetach -m 0
}

# Under overlayfs the file starts in the read-only layer, as a router's settings do.
format_flash() {
	cat /erased >/dev/mtd0 && mount_flash || return
	[ "$layer" = overlay ] || cp -p /rom/config /etc
	sync
}

cut_power() {
	dd if=/dev/mtd0 of=/chip bs=${FLASH_KIB}k 2>/dev/null
	unmount_flash && cat /chip >/dev/mtd0 && mount_flash
}

# The text that edit number N leaves has N on every line, so a mixture of two shows.
is_text() {
	yes "$OPTION=$2" | head -n $LINES | cmp -s - "$1"
}

holds_only() {
	[ "$(cd /etc && echo .sed* *)" = ".sed* $*" ]
}

keeps_owner_and_mode() {
	[ "$(stat -c '%u:%g %a' /etc/config)" = '12:34 640' ]
}

# fill PERCENT: make a file that takes that share of the free space.
fill() {
	size=$(df -k /flash | awk -v share="$1" 'END { print int($4 * share / 100) }')
	yes "old $OPTION" | head -c "${size}k" >/large
	cp /large /etc/large && sync
}

edits_with_room_for_one_copy() {
	fill 42 && /bin/sed -i 1s/old/new/ /etc/large || return
	[ "$(head -n 1 /etc/large)" = "new $OPTION" ] && cmp -s /large /etc/large 3 3
}

# refuses_when_full PERCENT SED OPTION SCRIPT
refuses_when_full() {
	fill "$1" || return
	"$2" "$3" "$4" /etc/large 2>/message
	[ $? -eq 4 ] && grep -q space /message && cmp /large /etc/large && holds_only config large
}

# stores_edit SED OPTION FILE...: those are the files that must be there afterwards.
stores_edit() {
	"$1" "$2" 's/=.*/=1/' /etc/config && cut_power || return
	shift 2
	is_text /etc/config 1 && keeps_owner_and_mode && holds_only "$@" &&
		{ [ ! -e /etc/config.old ] || is_text /etc/config.old 0; }
}

loses_edit() {
	/unsynced/sed -i 's/=.*/=1/' /etc/config && cut_power && ! is_text /etc/config 1
}

# survives_cut_at CALL NTH: the power goes just before that system call.
survives_cut_at() {
	next=$((stored + 1))
	{ strace -o /dev/null -e "inject=$1:signal=KILL:when=$2" \
		/bin/sed -i.old "s/=.*/=$next/" /etc/config; } 2>/dev/null
	[ $? -eq 137 ] && cut_power && keeps_owner_and_mode || return
	[ ! -e /etc/config.old ] || is_text /etc/config.old "$stored" ||
		is_text /etc/config.old $((stored - 1)) || return
	rm -f /etc/.sed*
	is_text /etc/config "$stored" || is_text /etc/config $((stored += 1))
}

# At each step of an edit that makes a backup, and then of one that replaces it.
survives_cuts() {
	stored=0
	for step in write:2 fsync:1 link:1 fsync:2 rename:1 rename:2 fsync:2; do
		survives_cut_at "${step%:*}" "${step#*:}" || { echo "  at $step" && return 1; }
	done
}

check() {
	title="$medium${layer:+ under overlayfs}: $1"
	shift
	if format_flash && "$@"; then
		echo "ok $title"
	else
		echo "FAIL $title"
	fi
	unmount_flash
}

load-modules "mtdram total_size=$FLASH_KIB erase_size=$ERASE_KIB" jffs2 zstd ubifs overlay
tr '\0' '\377' </dev/zero | head -c ${FLASH_KIB}k >/erased
mkdir -p /flash /etc /rom
yes "$OPTION=0" | head -n $LINES >/rom/config
chown 12:34 /rom/config
chmod 640 /rom/config

for medium in jffs2 ubifs; do
	for layer in '' overlay; do
		check 'room for one copy is enough' edits_with_room_for_one_copy
		check 'a full volume leaves the old text' refuses_when_full 60 /bin/sed -i 1s/old/new/
		check 'so it does under -c' refuses_when_full 30 /copying/sed -ci p
		check 'a cut after -i loses nothing' stores_edit /bin/sed -i config
		check 'nor after -i.old' stores_edit /bin/sed -i.old config config.old
		check 'nor after -c' stores_edit /copying/sed -ci config
		check 'a cut during an edit leaves a whole text' survives_cuts
	done
done
check 'without the sync, a cut loses the edit' loses_edit
echo finished
