# Reads {schema, values} and prints each value's errors as [path, title, message].
require "json"
require "set"
require "json_schemer"

job = JSON.parse($stdin.binmode.read.force_encoding("UTF-8"))
schemer = JSONSchemer.schema(job["schema"])
found = job["values"].map do |value|
  schemer.validate(value).map do |error|
    [error["data_pointer"], (error["schema"]["title"] if error["schema"].is_a?(Hash)), error["type"]]
  end
end
puts JSON.generate(found)
