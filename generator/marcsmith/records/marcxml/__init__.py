"""MARCXML and MarcXchange, alone or in the reply of a server."""
