"""The mnemonic text of MarcEdit and MARCMaker: a line a field, as in `=245  10$aTitle`."""
