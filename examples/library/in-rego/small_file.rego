package custom.small_file

deny contains $"the file has {input.size} bytes" if input.size > 2000000
