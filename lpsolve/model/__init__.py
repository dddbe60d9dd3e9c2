"""Checking, labelling, changing and printing an LP."""
