# Reads {schema, values} and prints each value's errors as [path, null, message].
use Mojo::Base -strict;
use JSON::Validator;
use Mojo::JSON qw(decode_json encode_json);

my $job = decode_json(do { local $/; <STDIN> });
my $schema = JSON::Validator->new->schema($job->{schema})->schema;
my @found = map { [map { [$_->path, undef, $_->message] } $schema->validate($_)] } @{$job->{values}};
print encode_json(\@found);
