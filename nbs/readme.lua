-- The README is read in the repository, where the chapters are notebooks under nbs/.
function Link(link)
  local page = link.target:match("^%.?/?([%w_/]+)%.ipynb")
  if page and not FORMAT:match("html") then
    link.target = "nbs/" .. page .. ".ipynb"
  end
  return link
end
