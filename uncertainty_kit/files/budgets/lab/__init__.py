"""Reading a budget that someone laid out in their own way: one table, under one row of headings."""
