-- The README is read in the repository, where the chapters are notebooks under nbs/.
function Link(link)
  local page = link.target:match("^%.?/?([%w_/]+)%.ipynb")
  if page and not FORMAT:match("html") then
    link.target = "nbs/" .. page .. ".ipynb"
  end
  return link
end

-- GitHub takes a picture's description from its caption.
function Image(image)
  if not FORMAT:match("html") then
    return pandoc.Image(image.attributes["fig-alt"] or "", image.src)
  end
end
