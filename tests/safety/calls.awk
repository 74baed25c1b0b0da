# Read the strace log of one in-place edit of d/f, and list the calls at which to strike:
#
#   NAME NTH ROLE
#
# ROLE is "vital" if the edit must stop and keep the old text once the call has failed, and "late"
# if by then it can only report the failure.

BEGIN {
	FS = "[(,)]"
}

/^[a-z0-9_]+\(/ {
	nth = ++count[$1]
	if ($1 ~ /^(execve|arch_prctl|set_thread_area|set_tls|set_tid_address|exit_group)$/)
		next
	# Two calls are made for each signal, and all are alike.
	if ($1 == "rt_sigaction" && nth > 2)
		next
	# -c goes back to the start of the file just before it overwrites it.
	if ($1 ~ /seek/ && /SEEK_SET/)
		replaced = 1
	if ($1 ~ /write/)
		written[$2] = 1
	matters = $1 ~ /^p?(read|write)(v|64)?$|sync|^rename|truncate/ || ($1 == "close" && written[$2])
	print $1, nth, (!matters ? "other" : replaced ? "late" : "vital")
	if ($1 == "close")
		written[$2] = 0
	if ($1 ~ /^rename/ && /[\/"]f"(, [0-9A-Z_]+)?\) += 0$/)
		replaced = 1
}

END {
	exit !replaced
}
