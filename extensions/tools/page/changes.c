#include "tools/page/json.h"
#include "tools/page/recording.h"

struct changes changes;

struct text *begin_change(const char *kind)
{
    add_separator(&changes.json);
    add_format(&changes.json, "[\"%s\"", kind);
    changes.count++;
    return &changes.json;
}
