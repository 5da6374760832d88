# Marpa's side of the benchmark: with_marpa.pl NUMBERED-GRAMMAR.
# It uses the thin interface, which is Marpa's fastest, and only recognises.
use strict;
use warnings;
use Marpa::R2;

my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
my %id;
open my $file, '<', $ARGV[0] or die $!;
while (<$file>) {
    my ($left, @right) = map { $id{$_} //= $grammar->symbol_new } split;
    $grammar->rule_new($left, \@right);
}
$grammar->start_symbol_set($id{n0});
$grammar->precompute;

sub accepts {
    my $recogniser = Marpa::R2::Thin::R->new($grammar);
    $recogniser->start_input;
    for my $word (@_) {
        return 0 unless exists $id{$word};
        return 0 unless eval { $recogniser->alternative($id{$word}, 1, 1); $recogniser->earleme_complete; 1 };
    }
    $recogniser->progress_report_start($recogniser->latest_earley_set);
    while (1) {
        my ($rule, $dot, $origin) = $recogniser->progress_item;
        return 0 unless defined $rule;
        return 1 if $dot == -1 && $origin == 0 && $grammar->rule_lhs($rule) == $id{n0};
    }
}

print accepts(split), "\n" while <STDIN>;
