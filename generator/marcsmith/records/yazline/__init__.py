"""The line format of yaz-marcdump: a bare leader, then lines such as `245 10 $a Title`."""
