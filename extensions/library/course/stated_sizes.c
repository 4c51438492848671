#include "base/host/basics.h"
#include "library/course/course.h"
#include "library/library.h"

struct value call_plain_form(const struct value *args)
{
    const char *const name = running_name();

    return call_standard(say("%.*s", (int)(strlen(name) - strlen("_s")), name), args);
}

void check_stated_size(struct value buffer, uint64_t size)
{
    check_room(buffer, 0);
    if (size > room_at(buffer.p)) {
        library_warn("buffer-size",
                     say("the size is given as %llu, but the buffer has only %zu byte%s",
                         (unsigned long long)size, room_at(buffer.p),
                         plural((long long)room_at(buffer.p))));
    }
}

void require_stated_size(struct value buffer, uint64_t size, uint64_t needed)
{
    check_stated_size(buffer, size);
    if (needed > size) {
        library_error(say("the buffer is too small: its size is given as %llu, and it needs %llu",
                          (unsigned long long)size, (unsigned long long)needed));
    }
}

struct value store_within(struct value buffer, uint64_t size, const char *string, size_t length)
{
    require_stated_size(buffer, size, (uint64_t)length + 1);

    char *const bytes = string_to_write(buffer, length + 1);
    memmove(bytes, string, length);
    bytes[length] = '\0';
    return int_value(0);
}
