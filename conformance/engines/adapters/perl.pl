# Perl's engine. A pattern arrives in a variable and `use re 'eval'` is off, so it can hold no code.
use strict;
use warnings;
use JSON::PP ();

my %LETTERS = (
    caseless => 'i', multiline => 'm', dotall => 's', extended => 'x', extended_more => 'xx',
    no_auto_capture => 'n', ucp => '', dupnames => '',
);
my $LIMITS = qr/\A(?:Complex regular subexpression recursion limit|Infinite recursion in regex|EVAL without pos change|Out of memory|Regexp out of space|Pattern subroutine nesting)/;
my $json = JSON::PP->new->utf8->allow_nonref;
my %compilers;
our ($REGMARK, $REGERROR);

sub complaint {
    my ($message) = @_;
    # Perl can put its "<-- HERE" in the middle of a character.
    utf8::encode($message) unless utf8::valid($message);
    $message =~ s/ at \Q${\ __FILE__}\E line .*| at \(eval \d+\) line .*//s;
    $message =~ s/[^\x{0}-\x{D7FF}\x{E000}-\x{10FFFF}]/\x{FFFD}/g;
    return $json->encode($message);
}

# The result for an error that is no rejection. Unless it is a limit, it is a crash.
sub failure {
    my ($error) = @_;
    return '{"limit":' . complaint($error) . ($error =~ $LIMITS ? '}' : ',"crash":true}');
}

# Modifiers cannot be variables. Only letters from the table above are evaluated, never the pattern.
sub compiler {
    my ($flags, $is_text) = @_;
    my %given = map { $_ => 1 } @$flags;
    delete $given{extended} if $given{extended_more};
    my $letters = join '', @LETTERS{sort keys %given}, $is_text || $given{ucp} ? 'u' : 'd';
    return $compilers{$letters} //= eval 'no warnings; sub { qr/$_[0]/' . $letters . ' }';
}

# Of the last successful match in the caller's scope.
sub spans {
    return '[' . join(',', map { defined $-[$_] && defined $+[$_] ? "[$-[$_],$+[$_]]" : 'null' } 0 .. $#+) . ']';
}

# Gives the result, and adds to %$extra what the operation tells beside.
sub search {
    my ($regex, $subject, $is_text, $operation, $extra) = @_;
    push @$_, undef for grep { ref } values %$extra;
    my $text = $subject->{text};
    $is_text ? utf8::upgrade($text) : utf8::downgrade($text);
    pos($text) = $subject->{start};
    # When a loop reaches its limit Perl only warns, and goes on as if it had not matched.
    local $SIG{__WARN__} = sub { die $_[0] if index($_[0], 'recursion limit') >= 0 };
    my $result = eval {
        if ($operation eq 'all') {
            my @matches;
            push @matches, spans() while @matches < 2 * length($text) + 4 && $text =~ /$regex/g;
            return '[' . join(',', @matches) . ']';
        }
        ($REGMARK, $REGERROR) = ();
        my $is_found = $text =~ /$regex/g;
        my $result = $is_found ? spans() : 'null';
        if ($operation eq 'mark') {
            # A verb with no name gives 1, and so cannot be told from one that is named 1.
            my $mark = $is_found ? $REGMARK : $REGERROR;
            $extra->{marks}[-1] = "$mark" if length $mark && $mark ne '1';
        }
        ($extra->{groups}, $extra->{named}[-1]) = ($#+ + 0, {%+}) if $is_found && $operation eq 'groups';
        $result;
    };
    return $result if defined $result;
    my $error = $@;
    # Perl looks for such a property's subroutine only when a search reaches it.
    return '{"unsupported":true,"limit":' . complaint($error) . '}' if $error =~ /\AUnknown user-defined property/;
    return failure($error);
}

sub reply {
    my ($request) = @_;
    my ($pattern, $is_text) = ($request->{pattern}, $request->{mode} eq 'text');
    # \p{Package::IsName} would call that subroutine. This package defines none with such a name.
    return '{"unsupported":"a user-defined property is code"}' if $pattern =~ /\\[pP]\s*\{[^}]*(?:::|')/;
    utf8::downgrade($pattern) unless $is_text;
    my $regex = eval { compiler($request->{flags}, $is_text)->($pattern) };
    if (!defined $regex) {
        my $error = $@;
        return '{"unsupported":"a pattern may not hold code"}' if index($error, 'Eval-group') == 0;
        return '{"error":' . complaint($error) . '}' unless $error =~ /$LIMITS|\A(?:panic:|Internal )/;
        return '{"results":[' . join(',', (failure($error)) x @{ $request->{subjects} }) . ']}';
    }
    my $operation = $request->{operation} // 'search';
    my $extra = { mark => { marks => [] }, groups => { named => [] } }->{$operation} // {};
    my $results = join ',', map { search($regex, $_, $is_text, $operation, $extra) } @{ $request->{subjects} };
    return '{' . join(',', qq("results":[$results]), map { qq("$_":) . $json->encode($extra->{$_}) } keys %$extra) . '}';
}

binmode $_ for \*STDIN, \*STDOUT;
$| = 1;
print $json->encode({
    protocol => 1, name => 'perl', version => sprintf('%vd', $^V), dialect => 'perl', offsets => 'codepoint',
    flags => [sort keys %LETTERS], lineage => 'perl', operations => [qw(search all mark groups)],
}), "\n";
while (my $line = <STDIN>) {
    print reply($json->decode($line)), "\n";
}
