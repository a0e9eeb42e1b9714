"""An edition's figures out to a spreadsheet, and the edited sheet back."""
