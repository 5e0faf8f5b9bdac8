# Ruby's engine. Regexp.new takes the pattern as a string, so nothing in it is interpolated.
require "json"

# In Ruby, ^ and $ always match at line breaks, and MULTILINE is about the dot.
OPTIONS = {
  "caseless" => Regexp::IGNORECASE, "extended" => Regexp::EXTENDED, "dotall" => Regexp::MULTILINE, "multiline" => 0
}.freeze

# Any other error of a search, and Onigmo's "(bug)" errors, end the process: they are crashes.
LIMITS = /\A(?:failed to allocate memory|match-stack limit over|parse depth limit over|Stack overflow|regexp match timeout)/

def complaint(error)
  error.message.dup.force_encoding(Encoding::UTF_8).scrub
end

def native(text, mode)
  mode == "text" ? text : text.encode(Encoding::ISO_8859_1).b
end

def from_native(text, mode)
  mode == "text" ? text.scrub : text.dup.force_encoding(Encoding::ISO_8859_1).encode(Encoding::UTF_8)
end

def spans(match)
  match && Array.new(match.size) { |group| match.begin(group) && match.offset(group) }
end

def scan(regexp, text, start)
  return { limit: "scan takes no start offset", unsupported: true } if start.positive?

  matches = []
  text.scan(regexp) { break if (matches << spans(Regexp.last_match)).size >= 2 * text.size + 4 }
  matches
end

# Gives the result, and adds to `extra` what the operation tells beside.
def search(regexp, subject, mode, operation, extra)
  text = native(subject["text"], mode)
  return scan(regexp, text, subject["start"]) if operation == "all"

  extra[:named]&.push(nil)
  match = regexp.match(text, subject["start"])
  if match && operation == "groups"
    extra[:groups] = match.size - 1
    fetched = match.names.to_h { |name| [name, match[name]] }.compact
    extra[:named][-1] = fetched.to_h { |name, found| [from_native(name, mode), from_native(found, mode)] }
  end
  spans(match)
rescue Encoding::CompatibilityError => error
  { limit: complaint(error), unsupported: true }
rescue RegexpError, NoMemoryError => error
  raise unless complaint(error).match?(LIMITS)

  { limit: complaint(error) }
end

def reply(request)
  mode = request["mode"]
  encoding = mode == "text" ? Regexp::FIXEDENCODING : Regexp::NOENCODING
  options = request["flags"].uniq.sum(encoding) { |flag| OPTIONS.fetch(flag) }
  regexp = Regexp.new(native(request["pattern"], mode), options)
  operation = request["operation"]
  extra = operation == "groups" ? { named: [] } : {}
  extra[:names] = regexp.named_captures.transform_keys { |name| from_native(name, mode) } if operation == "names"
  results = request["subjects"].map { |subject| search(regexp, subject, mode, operation, extra) }
  { results: results, **extra }
rescue RegexpError => error
  raise if complaint(error).match?(/\A[^:]*\(bug\)/)
  return { error: complaint(error) } unless complaint(error).match?(LIMITS)

  { results: request["subjects"].map { { limit: complaint(error) } } }
end

$stdin.set_encoding(Encoding::UTF_8)
$stdout.binmode.sync = true
puts JSON.generate(
  { protocol: 1, name: "ruby", version: RUBY_VERSION, dialect: "ruby", offsets: "codepoint",
    flags: OPTIONS.keys, lineage: "oniguruma", operations: %w[search all groups names] }
)
$stdin.each_line { |line| $stdout.write("#{JSON.generate(reply(JSON.parse(line)))}\n") }
