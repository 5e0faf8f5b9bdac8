// libstdc++'s std::regex in its ECMAScript grammar, as two functions for std_regex.py.
#include <regex>

static std::wregex compiled;

extern "C" int compile(const wchar_t *pattern, int length, int caseless, int multiline) {
    auto flags = std::regex::ECMAScript;
    if (caseless) flags |= std::regex::icase;
    if (multiline) flags |= std::regex::multiline;
    try {
        compiled.assign(pattern, length, flags);
    } catch (const std::regex_error &error) {
        return error.code() == std::regex_constants::error_space ? -2 : -1;
    }
    return compiled.mark_count() + 1;
}

extern "C" int search(const wchar_t *text, int length, int start, int *spans) {
    std::wcmatch match;
    auto flags = start ? std::regex_constants::match_prev_avail : std::regex_constants::match_default;
    if (!std::regex_search(text + start, text + length, match, compiled, flags)) return 0;
    for (const auto &group : match) {
        *spans++ = group.matched ? group.first - text : -1;
        *spans++ = group.matched ? group.second - text : -1;
    }
    return 1;
}
