"""Uses NetworkX and igraph as a second opinion on files.

write DIR   saves the karate club in each format that they can write.
read FILE   prints, as JSON, the nodes and edges that each finds in an export.
"""
import json
import sys

import igraph
import networkx as nx


def write(folder):
    club = nx.relabel_nodes(nx.karate_club_graph(), lambda v: f"Zoë#{v}")
    for name in "edgelist weighted_edgelist gml graphml gexf pajek".split():
        getattr(nx, "write_" + name)(club, f"{folder}/networkx-{name}")
    club = igraph.Graph.Famous("Zachary")
    club.vs["name"] = [f"Zoë#{v}" for v in range(club.vcount())]
    for name in "edgelist ncol gml graphml graphmlz pajek dot".split():
        club.write(f"{folder}/igraph-{name}", format=name)


def read(path):
    def view(nodes, edges):
        return {
            "nodes": [f"{a['label']}|{a['structure']:.0f}|{a['structure_type']}|{a.get('structures', '')}|{a['role']}" for a in nodes],
            "edges": [f"{u}-{v}|{a['structure']:.0f}|{a['structure_type']}|{a.get('structures', '')}" for u, v, a in edges],
        }

    g = nx.read_gexf(path) if path.endswith(".gexf") else nx.read_graphml(path)
    g = nx.convert_node_labels_to_integers(g)
    views = {"networkx": view(g.nodes.values(), g.edges(data=True))}
    if path.endswith(".graphml"):
        g = igraph.Graph.Read_GraphML(path)
        views["igraph"] = view([v.attributes() for v in g.vs], [(*e.tuple, e.attributes()) for e in g.es])
    json.dump(views, sys.stdout)


{"write": write, "read": read}[sys.argv[1]](sys.argv[2])
