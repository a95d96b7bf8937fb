"""Bytes to records. Knows the serializations of MARC 21, and nothing of any schema.

Reading has two steps. A `Source` cuts a file into frames, each the bytes of one record; `decode`
turns one frame into a record, and needs nothing else but the source's dialect. A serialization is a
package with `framing.Cutter`, `decoding.decode` and, if it has a fast path, `fast.raw_batch`.
A `Stream` undoes compression first, and gives each member of an archive as another stream.
"""
