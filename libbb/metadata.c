#include "libbb/metadata.h"

#include <errno.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "config.h"
#include "libbb/buffer.h"
#include "libbb/chars.h"
#include "libbb/kernel.h"

enum { MAX_XATTR = 64 * 1024 }; /* Linux's limit, on a value and on the list of names */

/* Whether the call that just failed could never have worked, as opposed to having gone wrong. */
static bool was_unable(void)
{
	return errno == EPERM || errno == EACCES || errno == EINVAL || errno == ENOTSUP ||
	       errno == ENOSYS || errno == ENODATA;
}

/* Take from `mode` whatever would now favour a different user or group. */
static bool copy_owner(const struct stat *old, int to, mode_t *mode)
{
	struct stat new;

	if (kernel_chown(to, old->st_uid, old->st_gid) == 0)
		return true;
	if (!was_unable() || (kernel_chown(to, (uid_t)-1, old->st_gid) < 0 && !was_unable()) ||
	    kernel_fstat(to, &new) < 0)
		return false;
	*mode &= ~(mode_t)(new.st_uid == old->st_uid ? S_ISGID : S_ISUID | S_ISGID);
	if (new.st_gid != old->st_gid && !(*mode & S_IROTH))
		*mode &= ~(mode_t)S_IRWXG;
	return true;
}

static bool copy_xattrs(int from, int to)
{
	static struct buffer room;
	ssize_t len = flistxattr(from, NULL, 0);
	char *names, *value;

	/* An ACL inherited from the folder could let in people whom the old file kept out. */
	if (fremovexattr(to, "system.posix_acl_access") < 0 && !was_unable())
		return false;
	if (len <= 0)
		return len == 0 || was_unable();
	names = buffer_reserve(&room, (size_t)2 * MAX_XATTR);
	value = names + MAX_XATTR;
	len = flistxattr(from, names, MAX_XATTR);
	for (const char *name = names; name - names < len; name += string_len(name) + 1) {
		ssize_t size = fgetxattr(from, name, value, MAX_XATTR);

		if ((size < 0 || fsetxattr(to, name, value, (size_t)size, 0) < 0) && !was_unable())
			return false;
	}
	return len >= 0;
}

/* In this order, because a change of owner clears capabilities and set-id bits. */
bool metadata_copy(int from, const struct stat *old, int to)
{
	mode_t mode = old->st_mode & ~(mode_t)S_IFMT;

	return copy_owner(old, to, &mode) && (!ENABLE_IN_PLACE_XATTR || copy_xattrs(from, to)) &&
	       (kernel_chmod(to, mode) == 0 || was_unable());
}
