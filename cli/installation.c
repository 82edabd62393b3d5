/* The build passes in the configured folders. Only the ways between them matter: the way from
 * BINDIR to LIBDIR, taken from where the executable really is, leads to the libraries. */
#include "cli/installation.h"

#include "cli/options.h"
#include "translator/support/buffer.h"

#include <string.h>
#include <unistd.h>

static const char *invocation;

void installation_remember(const char *invoked_as) {
    invocation = invoked_as;
}

/* Finds a command as the shell did. The caller frees the result, which may be NULL. */
static char *search_path(const char *name, Arena *arena) {
    if (strchr(name, '/') != NULL)
        return realpath(name, NULL);
    for (const char *path = getenv("PATH"); path != NULL;) {
        const int length = (int)strcspn(path, ":");
        const char *candidate =
            arena_format(arena, "%.*s%s%s", length, path, length > 0 ? "/" : "", name);
        if (access(candidate, X_OK) == 0)
            return realpath(candidate, NULL);
        path = path[length] == ':' ? path + length + 1 : NULL;
    }
    return NULL;
}

/* The folder that holds this executable, or NULL. */
static const char *own_folder(Arena *arena) {
    char *path = realpath("/proc/self/exe", NULL);
    if (path == NULL && invocation != NULL)
        path = search_path(invocation, arena);
    if (path == NULL)
        return NULL;
    const char *folder = arena_format(arena, "%.*s", (int)(strrchr(path, '/') - path), path);
    free(path);
    return folder;
}

static const char *next_component(const char *path) {
    path += strcspn(path, "/");
    return path + strspn(path, "/");
}

static bool same_component(const char *a, const char *b) {
    const size_t length = strcspn(a, "/");
    return length == strcspn(b, "/") && strncmp(a, b, length) == 0;
}

/* Where the configured folder `to` is, given that BINDIR is at `home`. */
static const char *relocate(const char *home, const char *to, Arena *arena) {
    const char *from = BINDIR;
    while (*from != '\0' && same_component(from, to)) {
        from = next_component(from);
        to = next_component(to);
    }
    size_t kept = strlen(home);
    for (; *from != '\0'; from = next_component(from))
        while (kept > 0 && home[--kept] != '/')
            continue;
    return arena_format(arena, "%.*s/%s", (int)kept, home, to);
}

static bool holds(const char *folder, const char *name, Arena *arena) {
    return access(arena_format(arena, "%s/%s", folder, name), R_OK) == 0;
}

static bool is_complete(const Installation *installation, Arena *arena) {
    return holds(installation->libraries, "libnmhbasic.a", arena) &&
           holds(installation->headers, "nmhbasic.h", arena);
}

bool installation_find(Installation *installation, Arena *arena) {
    const char *home = own_folder(arena);
    if (home == NULL)
        home = BINDIR;
    const char *top =
        SOURCE_TREE[0] == '/' ? SOURCE_TREE : arena_format(arena, "%s/%s", home, SOURCE_TREE);
    const Installation build_tree = {home, arena_format(arena, "%s/runtime/include", top), top};
    const Installation prefix = {relocate(home, LIBDIR, arena), relocate(home, INCLUDEDIR, arena),
                                 relocate(home, PKGDATADIR, arena)};
    /* The last serves where one of the folders is a symbolic link to somewhere else. */
    const Installation candidates[] = {build_tree, prefix, {LIBDIR, INCLUDEDIR, PKGDATADIR}};
    for (int32_t i = 0; i < COUNT_OF(candidates); i++) {
        *installation = candidates[i];
        if (is_complete(installation, arena))
            return true;
    }
    complain("cannot find the runtime: looked for %s/libnmhbasic.a and %s/nmhbasic.h",
             prefix.libraries, prefix.headers);
    return false;
}
