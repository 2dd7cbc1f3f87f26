pint
