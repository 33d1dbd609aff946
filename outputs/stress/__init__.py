"""What `borewright stress` writes: its record, a page with each part in colour, and files for ParaView."""
