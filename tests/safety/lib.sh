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

# prepare_edit LINES: the edit under test turns d/f from "old" into "new".
prepare_edit() {
	seq "$1" >old
	tr 1 x <old >new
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
	{ $wrapper strace -o trace "$@" sed "$option" y/1/x/ d/f; } 2>message
	status=$?
	if cmp -s d/f old; then
		holds=old
	elif cmp -s d/f new; then
		holds=new
	else
		holds=neither
		broken 'the name holds neither text'
	fi
	[ ! -e d/f.bak ] || cmp -s d/f.bak old || broken 'the backup is not whole'
}

broken() {
	echo "at $call $nth, status $status: $1"
}

check_no_stray_file() {
	for name in d/* d/.[!.]*; do
		case $name in
		d/f | d/f.bak) ;;
		*) [ ! -e "$name" ] || broken "$name is left" ;;
		esac
	done
}

check_no_file_is_more_readable() {
	exposed=$(find d -type f \( -perm /007 -o -perm /070 ! -group "$group" \))
	[ -z "$exposed" ] || broken "$exposed is more readable than the original"
}

check_success() {
	[ "$holds" = new ] || broken 'success without the new text'
	[ "$option" = -i ] || [ -e d/f.bak ] || broken 'success without a backup'
}

# sweep STRIKE OPTION [WRAPPER...]: call STRIKE once for each system call of an edit.
sweep() {
	strike=$1 option=$2 call=no nth=fault
	shift 2
	wrapper=$*
	[ -d d ] || prepare_edit $SEVERAL_WRITES
	traced_edit
	check_success
	awk -f "$TESTS/safety/calls.awk" trace >calls || broken 'the trace shows no rename'
	while read -r call nth role named; do
		$strike </dev/null
	done <calls
}

fail_call() {
	traced_edit -e "inject=$call:error=EIO:when=$nth"
	check_no_stray_file
	case $role:$status in
	other:0) check_success ;;
	vital:4) [ "$holds" = old ] || broken 'the original is gone' ;;
	other:[24]) ;;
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
}

# SIGKILL cannot be caught, so at the very end a file may be left, though never an exposed one.
kill_outright() {
	send_signal KILL
	[ $status -gt 128 ] || broken 'the signal was not sent'
	check_no_file_is_more_readable
	[ -n "$wrapper" ] || [ "$named" = named ] || check_no_stray_file
}

# Every signal that can be caught and does not stop the process, in the middle of the writing.
try_each_signal() {
	option=-i wrapper=$* call=write nth=2
	prepare_edit $SEVERAL_WRITES
	# shellcheck disable=SC3045
	ulimit -c 0
	for signal in HUP INT QUIT ILL TRAP ABRT BUS FPE USR1 SEGV USR2 PIPE ALRM TERM CHLD CONT URG \
		XCPU XFSZ VTALRM PROF WINCH IO PWR SYS 35 64; do
		send_signal $signal
		check_no_stray_file
	done
}

# make_large_file NAME: 257 sparse lines of 16 MiB, then the lines "first" and "last".
make_large_file() {
	for block in $(seq 257); do
		echo | dd of="$1" bs=1 seek=$((block * 16777216)) 2>/dev/null
	done
	lines first last >>"$1"
}
