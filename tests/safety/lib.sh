# shellcheck shell=sh
# Functions for the safety cases. Those that check a promise print nothing when it holds.

without() {
	"$SCRATCH/without" "$@"
}

# capped KIB COMMAND...: run with that much address space.
capped() (
	# shellcheck disable=SC3045 # not in POSIX before 2024, but in every shell
	ulimit -v "$1" && shift && exec "$@"
)

# small_stack COMMAND...: run with the 128 KiB stack that musl gives a thread.
small_stack() (
	# shellcheck disable=SC3045
	ulimit -s 128 && exec "$@"
)

SEVERAL_WRITES=14000 # lines

# prepare_edit LINES [TEXT]: the edit under test turns d/f from "old" into "new", by putting TEXT
# in the place of each line's first 1.
prepare_edit() {
	edit=s/1/${2-x}/
	seq "$1" >old
	awk -v text="${2-x}" '{ sub(/1/, text); print }' old >new
	chmod 640 old
	chgrp 654 old 2>/dev/null # root only
	group=$(stat -c %g old)
	umask 0
	mkdir d
	holds=nothing
}

# Most faults leave the folder as it was, and sparing two commands each time halves a sweep.
restore_folder() {
	for name in d/* d/.[!.]*; do
		[ "$name" = d/f ] || [ ! -e "$name" ] || rm "$name"
	done
	[ "$holds" = old ] || cp -p old d/f
}

# traced_edit STRACE-OPTION...: edit a fresh copy, under $wrapper and with $option.
traced_edit() {
	restore_folder
	{ $wrapper strace -o trace "$@" sed "$option" "$edit" d/f; } 2>message
	status=$?
	if cmp -s d/f old; then
		holds=old
	elif cmp -s d/f new; then
		holds=new
	else
		holds=neither
		check_new_text_is_kept
	fi
	[ ! -e d/f.bak ] || cmp -s d/f.bak old || broken 'the backup is not whole'
}

broken() {
	echo "at $call $nth, status $status: $1"
}

# Only -c may leave a file that is neither old nor new, and then the new text lies beside it.
check_new_text_is_kept() {
	case $option in
	-ci*) cmp -s d/.sed* new || broken 'the new text is lost' ;;
	*) broken 'the name holds neither text' ;;
	esac
}

check_no_stray_file() {
	for name in d/* d/.[!.]*; do
		case $name in
		d/f | d/f.bak) ;;
		*) [ ! -e "$name" ] || grep -qF "kept in $name" message || broken "$name is left" ;;
		esac
	done
}

check_no_file_is_more_readable() {
	exposed=$(find d -type f \( -perm /007 -o -perm /070 ! -group "$group" \))
	[ -z "$exposed" ] || broken "$exposed is more readable than the original"
}

check_success() {
	[ "$holds" = new ] || broken 'success without the new text'
	[ "$option" = "${option%.bak}" ] || [ -e d/f.bak ] || broken 'success without a backup'
}

# sweep STRIKE OPTION [WRAPPER...]: call STRIKE once for each system call of an edit.
sweep() {
	strike=$1 option=$2 call=no nth=fault
	shift 2
	wrapper=$*
	[ -d d ] || prepare_edit $SEVERAL_WRITES
	traced_edit
	check_success
	awk -f "$TESTS/safety/calls.awk" trace >calls || broken 'the trace shows no edit'
	while read -r call nth role; do
		$strike </dev/null
	done <calls
}

fail_call() {
	traced_edit -e "inject=$call:error=EIO:when=$nth"
	check_no_stray_file
	case $role:$status in
	other:0) check_success ;;
	vital:4) [ "$holds" = old ] || broken 'the original is gone' ;;
	other:[24] | late:4) ;;
	*) broken 'wrong status' ;;
	esac
	[ $status -eq 0 ] || [ -s message ] || broken 'no message'
}

send_signal() {
	traced_edit -e "inject=$call:signal=$1:when=$nth"
	[ $status -gt 128 ] || check_success
}

terminate() {
	send_signal TERM
	check_no_stray_file
	[ "$holds" != neither ] || broken 'the signal was not held back'
}

# SIGKILL cannot be caught, so a file may be left, though never an exposed one.
kill_outright() {
	send_signal KILL
	[ $status -gt 128 ] || broken 'the signal was not sent'
	check_no_file_is_more_readable
}

# Every signal that can be caught and does not stop the process, in the middle of the writing.
try_each_signal() {
	option=-i wrapper='' call=write nth=2
	prepare_edit $SEVERAL_WRITES
	# shellcheck disable=SC3045
	ulimit -c 0
	for signal in HUP INT QUIT ILL TRAP ABRT BUS FPE USR1 SEGV USR2 PIPE ALRM TERM CHLD CONT URG \
		XCPU XFSZ VTALRM PROF WINCH IO PWR SYS 35 64; do
		send_signal $signal
		check_no_stray_file
	done
}

# interrupted SIGNAL COMMAND...: send the signal once the command has opened the FIFO "pause".
interrupted() {
	# shellcheck disable=SC2016
	sh -c '{ kill -s "$0" $$; } >pause & exec "$@"' "$@"
}

# changes_in TRACE: the writes, syncs and renames that `strace -y` saw, with writes in a row as one.
changes_in() {
	awk -v here="$(pwd -P)" '
		/^write/ && last !~ /^write/ { print "write" }
		/^(write|rename|f?sync)/ { last = $0 }
		/^rename/ { print "rename" }
		/^sync/ { print "sync-all" }
		/^fsync/ {
			split($0, parts, "[<>]")
			print (parts[2] ~ /\/\.sed/ ? "sync" : "sync:." substr(parts[2], length(here) + 1))
		}' "$1" | paste -s -d ' ' -
}

# make_large_file NAME: 257 sparse lines of 16 MiB, then the lines "first" and "last".
make_large_file() {
	for block in $(seq 257); do
		echo | dd of="$1" bs=1 seek=$((block * 16777216)) 2>/dev/null
	done
	lines first last >>"$1"
}
