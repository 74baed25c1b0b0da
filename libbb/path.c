#include "libbb/path.h"

#include <errno.h>
#include <limits.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/kernel.h"
#include "libbb/memory.h"
#include "libbb/message.h"

enum { MAX_LINKS = 40 }; /* as in Linux */

size_t path_folder_len(const char *path)
{
	size_t len = 0;

	for (size_t i = 0; path[i]; i++)
		if (path[i] == '/')
			len = i + 1;
	return len;
}

const char *path_beside(struct buffer *result, const char *path, const char *name)
{
	result->len = 0;
	buffer_add(result, path, path_folder_len(path));
	buffer_add_string(result, name);
	return buffer_string(result);
}

const char *path_in(const char *folder, const char *name)
{
	struct buffer *path = xzalloc(sizeof *path);

	buffer_add_string(path, folder);
	if (folder[path->len - 1] != '/')
		buffer_add_byte(path, '/');
	buffer_add_string(path, name[0] == '.' && name[1] == '/' ? name + 2 : name);
	return buffer_string(path);
}

int path_standard_name(const char *name)
{
	return (int)find_string("stdin\0stdout\0stderr\0", name);
}

int path_standard_fd(const char *path)
{
	size_t len = common_prefix(path, PATH_DEVICES);

	return len == sizeof PATH_DEVICES - 1 ? path_standard_name(path + len) : STDERR_FILENO + 1;
}

bool path_same_file(const char *a, const char *b)
{
	static struct stat one, other; /* on the stack, they would need long offsets */

	if (kernel_stat(a, &one) != 0 || kernel_stat(b, &other) != 0 || one.st_ino != other.st_ino)
		return false;
	return one.st_dev == other.st_dev;
}

LARGE_TABLE(char, link_target, PATH_MAX + 1)

const char *path_follow_links(const char *path)
{
	char *target = link_target();
	const char *followed = path;

	for (int links = 0; links <= MAX_LINKS; links++) {
		ssize_t len = kernel_readlink(followed, target, PATH_MAX);

		if (len < 0 && errno == EINVAL) /* not a link */
			return followed;
		if (len < 0)
			break;
		target[len] = '\0';
		followed = path_beside(xzalloc(sizeof(struct buffer)),
		                       *target == '/' ? "" : followed, target);
		errno = ELOOP;
	}
	die(EXIT_TROUBLE, CANNOT("follow the link"), path);
}
