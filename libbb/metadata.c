#include "libbb/metadata.h"

#include <errno.h>

#include "libbb/buffer.h"
#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/kernel.h"
#include "libbb/message.h"

#define ACL_PREFIX "system." /* NFS and others have their own kinds */
#define ACL_NAME ACL_PREFIX "posix_acl_access"

/* These vouch for the old contents, or grant powers to them. */
#define CONTENT_XATTRS "security.capability\0security.evm\0security.ima\0"

#define SAME_USER ((uid_t)-1) /* to chown() */

enum { MAX_XATTR = 64 * 1024 }; /* Linux's limit, on a value and on the list of names */

/* Whether the call that just failed could never have worked, as opposed to having gone wrong. */
static bool was_unable(void)
{
	static const char causes[] = { EPERM, EACCES, EINVAL, ENOTSUP, ENOSYS, ENODATA, '\0' };

	return is_one_of(causes, errno);
}

static NOINLINE void warn_of_permissions(const struct open_file *old)
{
	warn("cannot keep the permissions of %s", old->path);
}

/* A user who cannot give a file away may still be in its group. */
static bool give_away(int fd, const struct stat *old)
{
	for (uid_t user = old->st_uid; kernel_chown(fd, user, old->st_gid) != 0; user = SAME_USER) {
		if (!was_unable())
			return false;
		if (user == SAME_USER)
			break;
	}
	return true;
}

/* The old mode, less whatever would now favour a different user or group. */
static mode_t safe_mode(mode_t mode, bool same_user, bool same_group)
{
	if (!same_user)
		mode &= ~(mode_t)S_ISUID;
	if (!same_group && !(mode & S_IROTH))
		mode &= ~(mode_t)S_IRWXG;
	return mode & ~(mode_t)S_ISGID;
}

static bool copy_xattr(const struct open_file *old, int to, const char *name, char *value)
{
	ssize_t size;

	if (is_listed(CONTENT_XATTRS, name))
		return true;
	size = kernel_get_xattr(old->fd, name, value, MAX_XATTR);
	if (size >= 0 && kernel_set_xattr(to, name, value, (size_t)size) == 0)
		return true;
	if (common_prefix(name, ACL_NAME) >= sizeof ACL_PREFIX - 1)
		warn_of_permissions(old);
	return was_unable();
}

static bool copy_xattrs(const struct open_file *old, int to)
{
	static struct buffer room;
	ssize_t len = kernel_list_xattrs(old->fd, NULL, 0);
	char *names, *value;

	if (len < 0 && !was_unable())
		return false;
	/* An ACL inherited from the folder could let in people whom the old file kept out. */
	if (kernel_remove_xattr(to, ACL_NAME) != 0 && !was_unable())
		return false;
	if (len <= 0)
		return true;
	value = buffer_reserve(&room, (size_t)2 * MAX_XATTR);
	names = value + MAX_XATTR;
	len = kernel_list_xattrs(old->fd, names, MAX_XATTR);
	if (len < 0)
		return false;
	names[len] = '\0'; /* perhaps the spare byte */
	for (const char *name = names; *name; name = nth_string(name, 1))
		if (!copy_xattr(old, to, name, value))
			return false;
	return true;
}

/* vfat, whose files are all alike, may refuse even the mode that a file has already. */
static FOLDED bool set_mode(const struct open_file *old, int to, mode_t mode, mode_t present)
{
	if (kernel_chmod(to, mode & ~(mode_t)S_IFMT) == 0)
		return true;
	if (mode != present)
		warn_of_permissions(old);
	return was_unable();
}

/* In this order, because a change of owner clears set-id bits. */
bool metadata_copy(const struct open_file *old, int to)
{
	static struct stat new;
	mode_t mode;

	if (!give_away(to, &old->stat) || kernel_fstat(to, &new) != 0)
		return false;
	mode = old->stat.st_mode;
	if (new.st_uid != old->stat.st_uid || new.st_gid != old->stat.st_gid) {
		mode = safe_mode(mode, new.st_uid == old->stat.st_uid,
		                 new.st_gid == old->stat.st_gid);
		warn("cannot keep the owner of %s", old->path);
	}
	if (!ENABLE_IN_PLACE_XATTR && kernel_get_xattr(old->fd, ACL_NAME, NULL, 0) > 0)
		warn_of_permissions(old);
	if (ENABLE_IN_PLACE_XATTR && !copy_xattrs(old, to))
		return false;
	return set_mode(old, to, mode, new.st_mode);
}

bool metadata_restore_mode(const struct open_file *file)
{
	mode_t mode = file->stat.st_mode;

	if (!(mode & (S_ISUID | S_ISGID)))
		return true;
	return set_mode(file, file->fd, mode, 0);
}
