"""CSV, XLSX, ODS and XLS files as one kind of grid, whose cells are what a person sees."""
